import { z } from 'zod';
import { choose } from '../../games/core/chance';
import { defineAgent } from '../agent';
import { solveByMinimax } from '../solvers/minimax';

/** By spec, so that a game is solved or refused once, and not for every match. */
const solutions = new Map<string, ReturnType<typeof solveByMinimax>>();

export const minimax = defineAgent({
  id: 'minimax',
  kind: 'baseline',
  summary: 'Plays perfectly, where nothing is hidden',
  options: z.object({}),
  policyFor(game) {
    const solution = solutions.get(game.spec) ?? solveByMinimax(game);
    solutions.set(game.spec, solution);
    if ('unable' in solution) return solution;
    return ({ view, chance }) => ({ action: choose(solution.bestActions(view), chance) });
  },
});
