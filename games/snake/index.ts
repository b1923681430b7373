import { z } from 'zod';
import { defineGame, HEAD_TO_HEAD, type Rules } from '../core/game';
import { DIRECTIONS } from '../core/grid';
import { integerOption } from '../core/spec';
import { draw } from './drawing';
import { apply, outcome, setup, toAct, type State } from './rules';
import { describe, prose, whyIllegal } from './text';
import { legalActions, redeal, sampleState, view, type View } from './view';

/** Snake for two, after the game of that name in SPIRAL. */
export const snake = defineGame({
  id: 'snake',
  title: 'Snake',
  summary: 'Two snakes move at once: eat apples, and outlive the other.',
  group: 'Boards',
  version: 1,
  options: z.object({
    size: integerOption('Cells along each side of the board.', { min: 5, max: 15, byDefault: 10 }),
    apples: integerOption('Apples on the board.', { min: 1, max: 10, byDefault: 3 }),
    moves: integerOption('Moves of each snake before points decide.', { min: 1, max: 500, byDefault: 100 }),
  }),
  rules: (options): Rules<State, View> => ({
    ...HEAD_TO_HEAD,
    information: 'hidden',
    prose: prose(options),
    setup: (chance) => setup(options, chance),
    outcome: ({ position }) => outcome(position),
    toAct,
    apply,
    view,
    redeal,
    sampleState,
    actions: DIRECTIONS,
    legalActions,
    whyIllegal,
    describe,
    draw,
  }),
});
