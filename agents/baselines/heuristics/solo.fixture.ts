import { loadGame } from '../../../games/catalogue';
import { toSeed } from '../../../games/core/chance';
import { range } from '../../../games/core/lists';
import { dealMatch, type Match } from '../../../games/core/match';
import { loadAgent, policyOf } from '../../catalogue';
import { playOut } from '../../runner';

/** What `heuristic` makes of a solo game, from each of the first `seeds` seeds. */
export function playSolo(spec: string, seeds: number): Promise<Match[]> {
  const game = loadGame(spec);
  const policy = policyOf(loadAgent('heuristic', {}), game);
  return Promise.all(
    range(seeds)
      .map(toSeed)
      .map((seed) => playOut(dealMatch(game, seed), [policy], seed)),
  );
}
