import { between, shuffle } from '../core/chance';
import { range } from '../core/lists';
import { defineTask } from '../core/task';
import { isPenalty, readIntegers } from '../core/task-readers';

interface SortProblem {
  readonly numbers: readonly number[];
}

export const sort = defineTask<SortProblem>({
  id: 'sort',
  title: 'Sort',
  summary: 'Put a list of numbers in ascending order.',
  maxDifficulty: 50,
  format: 'Write all the numbers, parted by spaces, as in "2 7 7 15".',
  scoring: 'A list of the right length earns the share of its places that are right, to the power of 10.',
  generate(d, chance) {
    const length = Math.round(3 * 1.1 ** d);
    return { problem: { numbers: range(length).map(() => between(0, 10 * length, chance)) } };
  },
  prompt: ({ numbers }) => `Put these ${numbers.length} numbers in ascending order:\n\n${numbers.join(' ')}`,
  verify({ numbers }, answer) {
    const list = readIntegers(answer, { length: numbers.length });
    if (isPenalty(list)) return list;
    const sorted = numbers.toSorted((one, other) => one - other);
    return (list.filter((each, place) => each === sorted[place]).length / numbers.length) ** 10;
  },
  guess: ({ numbers }, chance) => shuffle(numbers, chance).join(' '),
});
