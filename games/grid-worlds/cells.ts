import { neighbours, placeOf, rowsOf, type Cell } from '../core/grid';
import { range } from '../core/lists';

export function nameOf(size: number, cell: Cell): string {
  const { x, y } = placeOf(size, cell);
  return `row ${y}, column ${x}`;
}

/** For each list, a plane with 1 at its cells. */
export function planesOf(size: number, lists: readonly (readonly Cell[])[]): number[][][] {
  return lists.map((cells) =>
    rowsOf(
      size,
      range(size * size).map((cell) => Number(cells.includes(cell))),
    ),
  );
}

/** The steps to each cell that can be reached, nearest first. */
export function distancesFrom(size: number, start: Cell, blocked: readonly Cell[]): Map<Cell, number> {
  const distances = new Map([[start, 0]]);
  for (const [cell, distance] of distances) {
    for (const next of neighbours(size, cell)) {
      if (!distances.has(next) && !blocked.includes(next)) distances.set(next, distance + 1);
    }
  }
  return distances;
}
