import { shuffle } from '../core/chance';
import { at, range } from '../core/lists';
import { defineTask } from '../core/task';
import { isPenalty, readBigInt, UNPARSEABLE } from '../core/task-readers';

interface BubbleProblem {
  readonly permutation: readonly number[];
}

export const bubbleCount = defineTask<BubbleProblem>({
  id: 'bubble-count',
  title: 'Bubble Count',
  summary: 'Count the later permutations that bubble sort orders in the fewest swaps conceivable.',
  // Counts stay below 2^48, so a ratio of two that differ is never rounded to 1.
  maxDifficulty: 25,
  format: 'Write one whole number, 0 or more, as in "12".',
  scoring: 'It earns the smaller of it and the true count, divided by the larger, to the power of 10.',
  generate: (d, chance) => ({
    problem: {
      permutation: shuffle(range(d + 3), chance).map((index) => index + 1),
    },
  }),
  prompt: ({ permutation }) =>
    [
      `Bubble sort swaps neighbours until a list is in order. On a permutation p of 1 to ${permutation.length}, ` +
        'it needs at least half the sum of |i - p(i)| swaps, with places i counted from 1. ' +
        'Call p tight if it needs exactly that many.',
      'How many tight permutations come strictly after this one in lexicographic order?',
      permutation.join(' '),
    ].join('\n\n'),
  verify({ permutation }, answer) {
    const given = readBigInt(answer);
    if (isPenalty(given) || given < 0n) return UNPARSEABLE;
    const count = countTightAfter(permutation);
    if (given === count) return 1;
    return (given < count ? Number(given) / Number(count) : Number(count) / Number(given)) ** 10;
  },
});

/**
 * A permutation is tight when it has no decreasing subsequence of length 3: each value is either a new
 * maximum or the least one unused. So one that first differs by a greater value has a new maximum there.
 */
export function countTightAfter(permutation: readonly number[]): bigint {
  const { length } = permutation;
  const ways = completions(length);
  let [count, highest] = [0n, 0];
  for (const [place, value] of permutation.entries()) {
    const rest = permutation.slice(place + 1);
    if (value > highest) highest = value;
    for (let next = highest + 1; next <= length; next++) count += at(at(ways, rest.length), length - next);
    if (value < highest && rest.some((later) => later < value)) break;
  }
  return count;
}

/** The tight ways to finish, by how many values are unused and how many of those are above the maximum. */
function completions(length: number): bigint[][] {
  const ways = [[1n]];
  for (const unused of range(length)) {
    const shorter = at(ways, unused);
    let total = 0n;
    ways.push(range(unused + 2).map((above) => (total += shorter[above] ?? 0n)));
  }
  return ways;
}
