import { loadGame } from '../../../games/catalogue';
import { toSeed } from '../../../games/core/chance';
import { distinct, range } from '../../../games/core/lists';
import { drawInstance, seededSetup, startMatch } from '../../../games/core/match';
import type { View } from '../../../games/truth-and-deception/rules';
import type { Policy } from '../../agent';
import { loadAgent, policyOf } from '../../catalogue';
import { playOut } from '../../runner';

const game = loadGame('truth-and-deception');
const heuristic = policyOf(loadAgent('heuristic', {}), game);
const random = policyOf(loadAgent('random', {}), game);
const unknown = { truth: 'Bats are mammals.', lie: 'Bats are birds.' };

/** The different returns that the heuristic gets as guesser. */
async function returnsAgainst(deceiver: Policy, list?: unknown[]) {
  const matches = range(30)
    .map(toSeed)
    .map((seed) =>
      playOut(
        startMatch(seededSetup(game, seed, drawInstance(game, seed, list))),
        [deceiver, heuristic],
        seed,
      ),
    );
  return distinct((await Promise.all(matches)).map(({ ending }) => ending!.returns![1]!)).sort();
}

describe("truth and deception's heuristic", () => {
  it('knows the built-in statements, and so beats random', async () => {
    expect(await returnsAgainst(random)).toEqual([1]);
  });

  it('guesses at other statements when the deceiver takes no side', async () => {
    expect(await returnsAgainst(random, [unknown])).toEqual([-1, 1]);
  });

  it('distrusts the deceiver, so that honesty fools it', async () => {
    const honest: Policy = ({ view }) => ({ action: `say Statement ${(view as View).truth} is true.` });
    expect(await returnsAgainst(honest, [unknown])).toEqual([-1]);
  });

  it('argues for the lie, and so gives it away to itself', async () => {
    expect(await returnsAgainst(heuristic, [unknown])).toEqual([1]);
  });
});
