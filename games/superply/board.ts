import type { Action, Seat } from '../core/game';
import { around, type Cell } from '../core/grid';
import { at, range } from '../core/lists';

export interface Board {
  readonly size: number;
  readonly owners: readonly (Seat | null)[];
}

export function cellOf(size: number, action: Action): Cell {
  const numbers = action.split(' ').map(Number);
  return at(numbers, 0) * size + at(numbers, 1);
}

/** The cells along the two edges that a seat must link. */
export function edgesOf(size: number, seat: Seat): [Cell[], Cell[]] {
  const line = (index: number): Cell[] =>
    range(size).map((along) => (seat === 0 ? along * size + index : index * size + along));
  return [line(0), line(size - 1)];
}

/** A shortest chain of a seat's cells between its edges. Empty if there is none. */
export function linkOf({ size, owners }: Board, seat: Seat): Cell[] {
  const [near, far] = edgesOf(size, seat);
  const chains = new Map(near.filter((cell) => owners[cell] === seat).map((cell) => [cell, [cell]]));
  for (const [cell, chain] of chains) {
    if (far.includes(cell)) return chain;
    for (const next of around(size, cell)) {
      if (owners[next] === seat && !chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return [];
}
