import type { Chance } from './chance';
import { at, range, sum } from './lists';

const MAX_BRANCHES = 100_000;

interface Branch<T> {
  readonly value: T;
  readonly probability: number;
}

/**
 * Every way in which `run` can go: one branch for each sequence of labels that it can draw. It is run once
 * per branch, so it must be pure.
 */
export function branches<T>(run: (chance: Chance) => T): Branch<T>[] {
  const found: Branch<T>[] = [];
  // The draws of the current branch, which advance like an odometer: the last one fastest.
  const path: { options: readonly Branch<string>[]; taken: number }[] = [];
  do {
    if (found.length === MAX_BRANCHES) throw tooMany();
    let depth = 0;
    let probability = 1;
    const pick = <Label extends string>(labels: readonly Label[], weights?: readonly number[]): Label => {
      const { options, taken } = (path[depth++] ??= { options: distribution(labels, weights), taken: 0 });
      const option = at(options, taken);
      probability *= option.probability;
      return option.value as Label;
    };
    const index = (count: number): number => {
      if (count > MAX_BRANCHES) throw tooMany();
      return Number(pick(range(count).map(String)));
    };
    const value = run({ pick, index });
    found.push({ value, probability });
    for (let last = path.at(-1); last && ++last.taken === last.options.length; last = path.at(-1)) path.pop();
  } while (path.length > 0);
  return found;
}

/** The exact mean of `run` over all its draws. */
export function expectation(run: (chance: Chance) => number): number {
  return sum(branches(run).map(({ value, probability }) => value * probability));
}

function distribution(labels: readonly string[], weights?: readonly number[]): Branch<string>[] {
  const total = weights ? sum(weights) : labels.length;
  const merged = new Map<string, number>();
  labels.forEach((label, index) => {
    const weight = weights?.[index] ?? 1;
    if (weight > 0) merged.set(label, (merged.get(label) ?? 0) + weight);
  });
  return [...merged].map(([value, weight]) => ({ value, probability: weight / total }));
}

function tooMany(): RangeError {
  return new RangeError(`Chance has over ${MAX_BRANCHES} branches.`);
}
