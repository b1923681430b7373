import { bitCount } from '../core/bits';
import type { Chance } from '../core/chance';
import { at, range, sum } from '../core/lists';
import { drawnFrom, refilled, type BagsState, type BagsView, type Coins } from './rules';

// Which of the announced contents is in which bag. Every matching is equally likely at first, and the draws
// weigh it by Bayes' rule. A set of contents is a bit mask, so all matchings are summed in n * 2^n steps.

/** That one bag started with one of the contents. Those that its draws rule out are not listed. */
interface Guess {
  readonly bit: number;
  /** The probability of the bag's draws, if so. */
  readonly likelihood: number;
  readonly left: Coins;
}

function guessesOf(view: BagsView): Guess[][] {
  return view.isEmpty.map((isEmpty, bag) => {
    const drawn = drawnFrom(view, bag);
    return view.contents.flatMap((coins, index) => {
      let [left, likelihood] = [coins, 1];
      for (const coin of drawn) {
        if (!left.includes(coin)) return [];
        likelihood *= left.filter((each) => each === coin).length / left.length;
        left = left.toSpliced(left.indexOf(coin), 1);
      }
      return isEmpty === (left.length === 0) ? [{ bit: 1 << index, likelihood, left }] : [];
    });
  });
}

/** For each set of k contents, the summed likelihood of all ways to put them in the first k of these bags. */
function weigh(guesses: readonly Guess[][]): (set: number) => number {
  const known = new Float64Array(2 ** guesses.length).fill(-1);
  known[0] = 1;
  return function weightOf(set): number {
    const stored = known[set] ?? -1;
    if (stored >= 0) return stored;
    let weight = 0;
    for (const { bit, likelihood } of at(guesses, bitCount(set) - 1)) {
      if (set & bit) weight += likelihood * weightOf(set ^ bit);
    }
    return (known[set] = weight);
  };
}

/** Each state that fits the view is drawn with its true probability. */
export function sampleState(view: BagsView, chance: Chance): BagsState {
  const guesses = guessesOf(view);
  const weightOf = weigh(guesses);
  let free = 2 ** guesses.length - 1;
  const left = guesses.toReversed().map((options) => {
    const weights = options.map(({ bit, likelihood }) =>
      free & bit ? likelihood * weightOf(free ^ bit) : 0,
    );
    const guess = at(options, Number(chance.pick(range(options.length).map(String), weights)));
    free ^= guess.bit;
    return guess.left;
  });
  return refilled(view, left.reverse(), chance);
}

/** By bag, the exact mean of its next coin given all draws so far. It is 0 for an empty bag. */
export function expectedCoins(view: BagsView): number[] {
  const guesses = guessesOf(view);
  const [earlier, later] = [weigh(guesses), weigh(guesses.toReversed())];
  const all = 2 ** guesses.length - 1;
  const worths = guesses.map((options) =>
    options.map(({ bit, likelihood, left }) => ({
      bit,
      worth: (likelihood * sum(left)) / (left.length || 1),
    })),
  );
  const means = guesses.map(() => 0);
  for (let set = 0; set < all; set++) {
    const [bag, weight] = [bitCount(set), earlier(set)];
    if (weight === 0) continue;
    let total = 0;
    for (const { bit, worth } of at(worths, bag)) if (!(set & bit)) total += worth * later(all ^ set ^ bit);
    means[bag] = at(means, bag) + (weight * total) / earlier(all);
  }
  return means;
}
