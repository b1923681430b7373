import { between, type Chance } from '../core/chance';
import { at, range, sum } from '../core/lists';
import { defineTask } from '../core/task';
import { isPenalty, MISSHAPEN, readIntegers, type Penalty } from '../core/task-readers';

interface Item {
  readonly weight: number;
  readonly value: number;
}

export interface KnapsackProblem {
  readonly items: readonly Item[];
  readonly capacity: number;
}

export interface SubsetSumProblem {
  readonly numbers: readonly number[];
  readonly target: number;
}

const FORMAT = 'Write the indices that you choose, each once, parted by spaces, as in "0 2 3".';

export const knapsack = defineTask<KnapsackProblem>({
  id: 'knapsack',
  title: 'Knapsack',
  summary: 'Pack the most value within a limit on weight.',
  maxDifficulty: 60,
  format: FORMAT,
  scoring:
    'A load earns its share of the greatest possible value, to the power of 5, or -0.5 if it is too heavy.',
  generate(d, chance) {
    const items = range(d + 4).map(() => ({ weight: between(1, 50, chance), value: between(1, 50, chance) }));
    return { problem: { items, capacity: Math.floor(sum(items.map(({ weight }) => weight)) / 2) } };
  },
  prompt: ({ items, capacity }) =>
    [
      `Choose items that weigh at most ${capacity} in all, with the greatest total value.\n`,
      ...items.map(({ weight, value }, index) => `Item ${index}: weight ${weight}, value ${value}`),
    ].join('\n'),
  verify(problem, answer) {
    const load = readSubset(answer, problem.items);
    if (isPenalty(load)) return load;
    if (sum(load.map(({ weight }) => weight)) > problem.capacity) return MISSHAPEN;
    return (sum(load.map(({ value }) => value)) / greatestValue(problem)) ** 5;
  },
  guess: ({ items }, chance) => someIndices(items.length, chance).join(' '),
});

export const subsetSum = defineTask<SubsetSumProblem>({
  id: 'subset-sum',
  title: 'Subset Sum',
  summary: 'Choose numbers that add up to a target.',
  maxDifficulty: 28,
  format: FORMAT,
  scoring: 'Any choice with the right sum earns 1, and another 0.',
  generate(d, chance) {
    const count = d + 4;
    const numbers = range(count).map(() => between(1, 2 ** count, chance));
    const chosen = someIndices(count, chance);
    const target = sum(chosen.map((index) => at(numbers, index)));
    return { problem: { numbers, target }, planted: chosen.join(' ') };
  },
  prompt: ({ numbers, target }) =>
    [
      `Choose one or more of these numbers that add up to ${target}.\n`,
      ...numbers.map((number, index) => `Index ${index}: ${number}`),
    ].join('\n'),
  verify({ numbers, target }, answer) {
    const chosen = readSubset(answer, numbers);
    return isPenalty(chosen) ? chosen : Number(sum(chosen) === target);
  },
  guess: ({ numbers }, chance) => someIndices(numbers.length, chance).join(' '),
});

function readSubset<T>(answer: string, list: readonly T[]): T[] | Penalty {
  const indices = readIntegers(answer, { min: 0, max: list.length - 1, areDistinct: true });
  return isPenalty(indices) ? indices : indices.map((index) => at(list, index));
}

/** Any subset but the empty one, evenly. */
function someIndices(count: number, chance: Chance): number[] {
  const indices = range(count).filter(() => chance.index(2) === 1);
  return indices.length > 0 ? indices : someIndices(count, chance);
}

function greatestValue({ items, capacity }: KnapsackProblem): number {
  const best = range(capacity + 1).fill(0);
  for (const { weight, value } of items) {
    for (let room = capacity; room >= weight; room--) {
      best[room] = Math.max(at(best, room), at(best, room - weight) + value);
    }
  }
  return at(best, capacity);
}
