import { z } from 'zod';
import { randomAction } from '../../games/core/actions';
import { defineAgent } from '../agent';

export const random = defineAgent({
  id: 'random',
  kind: 'baseline',
  isExact: true,
  summary: 'Picks any legal move',
  options: z.object({}),
  policyFor:
    (game) =>
    ({ view, chance }) => ({ action: randomAction(game.legalActions(view), chance) }),
});
