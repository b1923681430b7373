import { loadGame } from '../../../games/catalogue';
import { toSeed } from '../../../games/core/chance';
import { range, sum } from '../../../games/core/lists';
import { seededSetup, startMatch } from '../../../games/core/match';
import { loadAgent, policyOf } from '../../catalogue';
import { playOut } from '../../runner';

describe("snake's heuristic", () => {
  it.each([0, 1])('beats random from seat %i', async (seat) => {
    const game = loadGame('snake');
    const policies = [0, 1].map((each) =>
      policyOf(loadAgent(each === seat ? 'heuristic' : 'random', {}), game),
    );
    const seeds = range(30).map(toSeed);
    const ends = await Promise.all(
      seeds.map((seed) => playOut(startMatch(seededSetup(game, seed, null)), policies, seed)),
    );
    expect(sum(ends.map(({ ending }) => ending!.returns![seat]!)) / seeds.length).toBeGreaterThan(0.9);
  });
});
