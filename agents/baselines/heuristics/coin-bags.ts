import { expectedCoins } from '../../../games/coin-bags/beliefs';
import type { BagsView } from '../../../games/coin-bags/rules';
import { randomAction } from '../../../games/core/actions';
import { choose } from '../../../games/core/chance';
import type { Game } from '../../../games/core/game';
import type { Level } from '../../../games/core/levels';
import { at, range } from '../../../games/core/lists';
import type { Policy } from '../../agent';
import { maxima } from '../../solvers/maxima';
import { searching } from '../rule-of-thumb';

/** PuzzlePlex's baseline: the bag whose next coin is worth most on average. */
const greedy: Policy = ({ view, chance }) => {
  const means = expectedCoins(view as BagsView);
  const best = maxima(range(means.length), (bag) => at(means, bag));
  return { action: String(choose(best, chance)) };
};

/** The work doubles with each bag, and this game has up to twelve. */
export const maxTargetHeuristic = searching(() => greedy);

export function largerTargetHeuristic(game: Game, level: Level): Policy {
  return level === 'easy'
    ? ({ view, chance }) => ({ action: randomAction(game.legalActions(view), chance) })
    : greedy;
}
