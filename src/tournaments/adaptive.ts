import { at } from '../../games/core/lists';

export interface Contender {
  readonly name: string;
  readonly strength: number;
  readonly se: number;
  /** Of its side of one match, in any unit. Above 0. */
  readonly cost: number;
  /** Its group in the fit: entrants linked by results share one. Leave it out for one with no result yet. */
  readonly group?: number;
}

export function adaptivePairs(
  contenders: readonly Contender[],
  count: number,
  goal: 'best' | 'order',
): [string, string][] {
  const field = contenders.map((each) => ({ ...each, variance: each.se ** 2 }));
  const top = Math.max(...field.map(({ strength }) => strength));
  const pairs: [string, string][] = [];
  while (pairs.length < count && field.length > 1) {
    const need = (each: (typeof field)[number]): number =>
      (each.variance / each.cost) *
      (goal === 'best' ? Math.exp(-((top - each.strength) ** 2) / (4 * each.variance)) : 1);
    const sorted = field.toSorted((a, b) => need(b) - need(a));
    const [one, other] = [at(sorted, 0), at(sorted, 1)];
    for (const each of [one, other]) each.variance = 1 / (1 / each.variance + 0.5);
    pairs.push([one.name, other.name]);
  }
  return pairs;
}
