import { at, range } from '../../../../games/core/lists';
import { squareOf, type Grid } from '../../../../games/rlve/board';
import type { SudokuProblem } from '../../../../games/rlve/sudoku-grid';

/** Search alone is hopeless on large grids, so it gets only the cells that the generator's pattern leaves open. */
export function solveSudoku({ box, givens }: SudokuProblem): Grid {
  const grid = followShifts(followShifts(givens));
  search(grid, box);
  return grid;
}

/**
 * The hidden solution is the table of a cyclic group. So one shift takes every symbol of a row to the one in
 * another row, and two pairs of rows that agree on one symbol have the same shift.
 */
function followShifts(grid: Grid): number[][] {
  const size = grid.length;
  const rows = (one: number, other: number): number => one * size + other;
  const symbols = (one: number, other: number): number => size ** 2 + rows(one - 1, other - 1);
  // A union-find over pairs of rows and pairs of symbols.
  const parents = range(2 * size ** 2);
  function shiftOf(pair: number): number {
    while (parents[pair] !== pair) pair = parents[pair] = at(parents, at(parents, pair));
    return pair;
  }
  grid.forEach((upper, one) =>
    grid.forEach((lower, other) =>
      upper.forEach((from, column) => {
        const to = lower[column];
        if (from && to) parents[shiftOf(symbols(from, to))] = shiftOf(rows(one, other));
      }),
    ),
  );
  function deduce(row: number, column: number): number {
    for (const [other, line] of grid.entries()) {
      const [from, shift] = [at(line, column), shiftOf(rows(other, row))];
      for (let to = 1; from && to <= size; to++) if (shiftOf(symbols(from, to)) === shift) return to;
    }
    return 0;
  }
  return squareOf(size, (row, column) => grid[row]?.[column] || deduce(row, column));
}

/** Fills the grid in place, always at the cell with the fewest candidates. */
function search(grid: number[][], box: SudokuProblem['box']): boolean {
  const [cell] = grid
    .flatMap((line, row) =>
      line.flatMap((value, column) =>
        value ? [] : { line, column, values: candidates(grid, box, row, column) },
      ),
    )
    .sort((one, other) => one.values.length - other.values.length);
  if (!cell) return true;
  for (const value of cell.values) {
    cell.line[cell.column] = value;
    if (search(grid, box)) return true;
  }
  cell.line[cell.column] = 0;
  return false;
}

function candidates(
  grid: Grid,
  [rows, columns]: SudokuProblem['box'],
  row: number,
  column: number,
): number[] {
  const [top, left] = [row - (row % rows), column - (column % columns)];
  const taken = new Set([
    ...at(grid, row),
    ...grid.map((line) => line[column]),
    ...grid.slice(top, top + rows).flatMap((line) => line.slice(left, left + columns)),
  ]);
  return range(grid.length)
    .map((index) => index + 1)
    .filter((value) => !taken.has(value));
}
