import { z } from 'zod';
import { kuhnPoker } from '../../games/poker';
import { defineAgent } from '../agent';
import { perfectPlay } from '../solvers/solve';
import { kuhnEquilibrium } from './heuristics/poker';

const error = 'must be a number from 0 to 1/3, written as a decimal such as 0.2';

export const nash = defineAgent({
  id: 'nash',
  kind: 'baseline',
  isExact: true,
  searches: () => true,
  summary: 'Plays an equilibrium, which cannot be beaten on average',
  options: z.object({
    alpha: z.coerce
      .number(error)
      .min(0, error)
      .max(1 / 3, error)
      .default(1 / 3)
      .describe('How often seat 0 opens Kuhn poker by bluffing with the jack.'),
  }),
  policyFor: (game, { alpha }) => (game.spec === kuhnPoker.id ? kuhnEquilibrium(alpha) : perfectPlay(game)),
});
