import { distinct } from '../../../games/core/lists';
import type { View } from '../../../games/truth-and-deception/rules';
import type { Policy } from '../../agent';
import { playSeeds, returnsOf } from '../play.fixture';

const unknown = { truth: 'Bats are mammals.', lie: 'Bats are birds.' };

/** The different returns that the heuristic gets as guesser. */
async function guesserReturns(deceiver: string | Policy, list?: unknown[]) {
  return distinct(
    returnsOf(await playSeeds('truth-and-deception', 30, [deceiver, 'heuristic'], list), 1),
  ).sort();
}

describe("truth and deception's heuristic", () => {
  it('knows the built-in statements, and so beats random', async () => {
    expect(await guesserReturns('random')).toEqual([1]);
  });

  it('guesses at other statements when the deceiver takes no side', async () => {
    expect(await guesserReturns('random', [unknown])).toEqual([-1, 1]);
  });

  it('distrusts the deceiver, so that honesty fools it', async () => {
    const honest: Policy = ({ view }) => ({ action: `say Statement ${(view as View).truth} is true.` });
    expect(await guesserReturns(honest, [unknown])).toEqual([-1]);
  });

  it('argues for the lie, and so gives it away to itself', async () => {
    expect(await guesserReturns('heuristic', [unknown])).toEqual([1]);
  });
});
