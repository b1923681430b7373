import { rowsOf, type Cell } from '../core/grid';
import { range } from '../core/lists';

/** For each list, a plane with 1 at its cells. */
export function planesOf(size: number, lists: readonly (readonly Cell[])[]): number[][][] {
  return lists.map((cells) =>
    rowsOf(
      size,
      range(size * size).map((cell) => Number(cells.includes(cell))),
    ),
  );
}
