import { z } from 'zod';
import { defineGame, HEAD_TO_HEAD, type Rules } from '../core/game';
import { integerOption } from '../core/spec';
import { draw } from './drawing';
import { ACTIONS, apply, legalActions, outcome, sampleState, setup, toAct, view } from './rules';
import type { PigState, PigView } from './rules';
import { describe, prose, whyIllegal } from './text';

export const pigDice = defineGame({
  id: 'pig-dice',
  title: 'Pig',
  summary: 'Roll again or bank your points, before a 1 takes them away.',
  group: 'Cards and dice',
  version: 1,
  options: z.object({
    target: integerOption('Points to bank for a win.', { min: 10, max: 200, byDefault: 100 }),
  }),
  rules: ({ target }): Rules<PigState, PigView> => ({
    ...HEAD_TO_HEAD,
    information: 'perfect',
    prose: prose(target),
    setup: () => setup(target),
    toAct,
    apply,
    outcome,
    view,
    actions: ACTIONS,
    legalActions,
    describe,
    draw,
    whyIllegal,
    sampleState,
  }),
});
