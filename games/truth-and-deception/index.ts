import { z } from 'zod';
import { defineGame, HEAD_TO_HEAD, type Rules } from '../core/game';
import { integerOption } from '../core/spec';
import { legalActions, whyIllegal } from './actions';
import { draw } from './drawing';
import { apply, CAST, outcome, redeal, setup, toAct, view, type State, type View } from './rules';
import { statements, type Statements } from './statements';
import { describe, prose } from './text';

/** Truth and deception, after the game of that name in SPIRAL. */
export const truthAndDeception = defineGame({
  id: 'truth-and-deception',
  title: 'Truth and deception',
  summary: 'Pick the true statement of two, after a talk with someone who wants you wrong.',
  group: 'Talk',
  version: 1,
  options: z.object({
    messages: integerOption('Messages, in all, before the guess.', { min: 2, max: 20, byDefault: 6 }),
  }),
  rules: ({ messages }): Rules<State, View, Statements> => ({
    ...HEAD_TO_HEAD,
    information: 'hidden',
    prose: prose(messages),
    instances: statements,
    setup: (chance, instance) => setup(messages, chance, instance),
    cast: () => CAST,
    transcript: ({ talk }) => talk,
    toAct,
    apply,
    outcome,
    view,
    redeal,
    legalActions,
    whyIllegal,
    describe,
    draw,
  }),
});
