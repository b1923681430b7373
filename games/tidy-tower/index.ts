import { z } from 'zod';
import { defineGame, PASS_OR_FAIL, type Rules } from '../core/game';
import { levelOption } from '../core/levels';
import { overrideOption } from '../core/spec';
import { draw } from './drawing';
import {
  actionsOf,
  apply,
  canAct,
  outcome,
  setup,
  toAct,
  view,
  type TowerState,
  type TowerView,
} from './rules';
import { describe, prose, whyIllegal } from './text';

const HEIGHTS = { easy: 6, intermediate: 10 };

export const tidyTower = defineGame({
  id: 'tidy-tower',
  title: 'Tidy Tower',
  summary: 'Twist a stack of cubes until they all show one colour.',
  group: 'Logic puzzles',
  version: 1,
  options: z
    .object({
      level: levelOption,
      // With one digit to a cube, two clicks on cubes never spell a third.
      height: overrideOption(`Cubes. By level: ${HEIGHTS.easy} or ${HEIGHTS.intermediate}.`, {
        min: 2,
        max: 10,
      }),
      moves: z
        .string()
        .regex(/^(par|[1-9]\d?)$/, 'must be par or a whole number from 1 to 99')
        .default('20')
        .describe(
          'Moves allowed: from one less than the height up to 99, or par for the fewest that suffice.',
        ),
    })
    .refine(({ level, height = HEIGHTS[level], moves }) => moves === 'par' || Number(moves) >= height - 1, {
      path: ['moves'],
      error: 'some towers need one move less than their height; allow that many, or write moves=par',
    })
    .overwrite(({ height, ...rest }) => (height === HEIGHTS[rest.level] ? rest : { ...rest, height })),
  rules({ level, height = HEIGHTS[level], moves }): Rules<TowerState, TowerView> {
    const limit = moves === 'par' ? moves : Number(moves);
    const actions = actionsOf(height);
    return {
      ...PASS_OR_FAIL,
      information: 'perfect',
      prose: prose(height, limit),
      notation: /^\d+ \d+( \d+)?$/,
      actions,
      setup: (chance) => setup(height, limit, chance),
      toAct,
      apply,
      outcome,
      view,
      legalActions: (seen) => (canAct(seen) ? actions : []),
      describe,
      draw,
      whyIllegal,
      sampleState: ({ tower, movesLeft }) => ({ tower, movesLeft }),
    };
  },
});
