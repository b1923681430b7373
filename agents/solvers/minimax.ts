import { at, range, sum } from '../../games/core/lists';
import { maxima } from './maxima';
import type { Profile, Tree } from './tree';

/** Perfect play where nothing is hidden: evenly among the best actions. Each position is valued once. */
export function solveByMinimax({ nodes, sets }: Tree): Profile {
  const values: number[] = [];
  const profile: number[][] = sets.map(() => []);
  for (const { set, children, odds, value } of nodes) {
    const valueAfter = (choice: number): number => at(values, at(children, choice).index);
    if (set) {
      const choices = range(children.length);
      const best = maxima(choices, (choice) => (set.seat === 0 ? 1 : -1) * valueAfter(choice));
      profile[set.index] = choices.map((choice) => (best.includes(choice) ? 1 / best.length : 0));
      values.push(valueAfter(at(best, 0)));
    } else values.push(value + sum(odds.map((chance, choice) => chance * valueAfter(choice))));
  }
  return profile;
}
