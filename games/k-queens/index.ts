import { z } from 'zod';
import { defineGame, PASS_OR_FAIL, type Rules } from '../core/game';
import { levelOption } from '../core/levels';
import { overrideOption } from '../core/spec';
import { draw } from './drawing';
import { allActions, apply, legalActions, outcome, sampleState, setup, toAct, view } from './rules';
import type { QueensState, QueensView } from './rules';
import { describe, NOTATION, prose, whyIllegal } from './text';

const SIZES = { easy: 6, intermediate: 8 };

export const kQueens = defineGame({
  id: 'k-queens',
  title: 'K-Queens',
  summary: 'Move scattered queens until no two share a row, a column or a diagonal.',
  group: 'Logic puzzles',
  version: 1,
  options: z
    .object({
      level: levelOption,
      size: overrideOption('Rows, columns and queens: 6 if easy, 8 if intermediate.', { min: 4, max: 9 }),
      moves: overrideOption('Moves allowed: as many as there are queens, or more.', { min: 4, max: 20 }),
    })
    .refine(({ level, size = SIZES[level], moves = size }) => moves >= size, {
      path: ['moves'],
      error: 'must be at least size, so that every start can be solved',
    })
    .overwrite(({ level, size = SIZES[level], moves = size }) => ({
      level,
      ...(size !== SIZES[level] && { size }),
      ...(moves !== size && { moves }),
    })),
  rules: ({ level, size = SIZES[level], moves = size }): Rules<QueensState, QueensView> => ({
    ...PASS_OR_FAIL,
    information: 'perfect',
    prose: prose(size, moves),
    notation: NOTATION,
    actions: allActions(size),
    setup: (chance) => setup(size, moves, chance),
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
