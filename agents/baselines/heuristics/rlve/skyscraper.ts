import { at, range } from '../../../../games/core/lists';
import { squareOf, type Grid } from '../../../../games/rlve/board';
import { countVisible, type SkyscraperProblem } from '../../../../games/rlve/skyscraper';

const MAX_PLACEMENTS = 200_000;

/** Backtracks cell by cell. If it runs out of placements, it settles for any Latin square. */
export function solveSkyscraper({ left, right, top, bottom }: SkyscraperProblem): Grid {
  const size = left.length;
  const rows = range(size).map((): number[] => []);
  const columns = range(size).map((): number[] => []);
  let placements = 0;
  function fill(cell: number): boolean {
    if (cell === size ** 2) return true;
    const [y, x] = [Math.floor(cell / size), cell % size];
    const [row, column] = [at(rows, y), at(columns, x)];
    for (let height = size; height > 0 && placements < MAX_PLACEMENTS; height--) {
      if (row.includes(height) || column.includes(height)) continue;
      placements++;
      row.push(height);
      column.push(height);
      const fits =
        canMeet(row, size, at(left, y), at(right, y)) && canMeet(column, size, at(top, x), at(bottom, x));
      if (fits && fill(cell + 1)) return true;
      row.pop();
      column.pop();
    }
    return false;
  }
  return fill(0) ? rows : squareOf(size, (row, column) => 1 + ((row + column) % size));
}

/** Whether a line that starts so might meet the clues at its two ends. It is exact for a full line. */
function canMeet(line: readonly number[], size: number, front: number, back: number): boolean {
  const [seen, tallest, open] = [countVisible(line), Math.max(...line), size - line.length];
  if (tallest < size) return seen < front && seen + size - tallest >= front && open >= back;
  if (seen !== front) return false;
  // From the back, the towers yet to come hide exactly those placed that are lower than their tallest.
  let unused = size;
  while (line.includes(unused)) unused--;
  const certain = countVisible(line.filter((height) => height > unused).reverse());
  return certain + Math.min(1, open) <= back && certain + open >= back;
}
