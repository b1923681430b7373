import { at, range } from '../../../../games/core/lists';
import type { Clause, SatProblem } from '../../../../games/rlve/sat';
import type { KnapsackProblem, SubsetSumProblem } from '../../../../games/rlve/subsets';

/** Keeps the most valuable load of each weight. */
export function packKnapsack({ items, capacity }: KnapsackProblem): string {
  const loads = new Map([[0, { value: 0, indices: '' }]]);
  for (const [index, item] of items.entries()) {
    for (const [before, load] of [...loads]) {
      const [weight, value] = [before + item.weight, load.value + item.value];
      if (weight <= capacity && value > (loads.get(weight)?.value ?? 0)) {
        loads.set(weight, { value, indices: `${load.indices} ${index}` });
      }
    }
  }
  return [...loads.values()].reduce((best, load) => (load.value > best.value ? load : best)).indices.trim();
}

/** Horowitz and Sahni's meeting in the middle. */
export function findSubset({ numbers, target }: SubsetSumProblem): string {
  const half = Math.floor(numbers.length / 2);
  const firstMasks = new Map(subsetSums(numbers.slice(0, half)).map((total, mask) => [total, mask]));
  for (const [second, total] of subsetSums(numbers.slice(half)).entries()) {
    const first = firstMasks.get(target - total);
    if (first === undefined) continue;
    return range(numbers.length)
      .filter((index) => (index < half ? first >> index : second >> (index - half)) & 1)
      .join(' ');
  }
  throw new RangeError(`No subset adds up to ${target}.`);
}

/** Indexed by the subset's bit mask. */
function subsetSums(numbers: readonly number[]): number[] {
  return numbers.reduce((sums, number) => sums.concat(sums.map((total) => total + number)), [0]);
}

export function satisfy({ variables, clauses }: SatProblem): string {
  const literals = trueLiterals(clauses) ?? [];
  return range(variables)
    .map((index) => Number(literals.includes(index + 1)))
    .join(' ');
}

/** DPLL. It branches on a shortest clause, which also propagates the units. */
function trueLiterals(clauses: readonly Clause[]): number[] | undefined {
  if (clauses.length === 0) return [];
  const shortest = clauses.reduce((best, clause) => (clause.length < best.length ? clause : best));
  if (shortest.length === 0) return undefined;
  const first = at(shortest, 0);
  for (const literal of [first, -first]) {
    const open = clauses.filter((clause) => !clause.includes(literal));
    const rest = trueLiterals(open.map((clause) => clause.filter((each) => each !== -literal)));
    if (rest) return [literal, ...rest];
  }
  return undefined;
}
