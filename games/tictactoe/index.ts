import { z } from 'zod';
import { defineGame, type Rules } from '../core/game';
import { draw } from './drawing';
import { apply, legalActions, outcome, sampleState, setup, toAct, view } from './rules';
import type { TictactoeState, TictactoeView } from './rules';
import { describe, prose, whyIllegal } from './text';

export const tictactoe = defineGame({
  id: 'tictactoe',
  title: 'Tic-tac-toe',
  summary: 'Three in a row, on a board small enough to solve.',
  group: 'Boards',
  version: 1,
  options: z.object({}),
  rules: (): Rules<TictactoeState, TictactoeView> => ({
    seats: 2,
    kind: 'zero-sum',
    information: 'perfect',
    minReturn: -1,
    maxReturn: 1,
    prose,
    setup,
    toAct,
    apply,
    outcome,
    view,
    legalActions,
    describe,
    draw,
    whyIllegal,
    sampleState,
  }),
});
