import { z } from 'zod';
import { randomAction } from '../../games/core/actions';
import { defineAgent } from '../agent';

export const random = defineAgent({
  id: 'random',
  kind: 'baseline',
  summary: 'Uniform over the legal actions.',
  options: z.object({}),
  policyFor:
    (game) =>
    ({ view, chance }) => ({ action: randomAction(game.legalActions(view), chance) }),
});
