import { loadGame } from '../../../games/catalogue';
import { toSeed } from '../../../games/core/chance';
import { range, sum } from '../../../games/core/lists';
import { seededSetup, startMatch } from '../../../games/core/match';
import { loadAgent, policyOf } from '../../catalogue';
import { playOut } from '../../runner';

it.each([
  ['leduc-poker', 0.4],
  ['kuhn-poker:cards=5', 0.1],
  ['leduc-poker:hands=3', 1.2],
])('the heuristic beats random at %s', async (spec, margin) => {
  const game = loadGame(spec);
  const pair = ['heuristic', 'random'].map((agent) => policyOf(loadAgent(agent, {}), game));
  const returns: number[] = [];
  for (const index of range(1000)) {
    const [seed, seat] = [toSeed(index), index % 2];
    const start = startMatch(seededSetup(game, seed, null));
    const { ending } = await playOut(start, seat === 0 ? pair : [...pair].reverse(), seed);
    returns.push(ending!.returns![seat]!);
  }
  expect(sum(returns) / returns.length).toBeGreaterThan(margin);
});
