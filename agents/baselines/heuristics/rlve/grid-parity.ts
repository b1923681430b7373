import { at, range } from '../../../../games/core/lists';
import type { Grid } from '../../../../games/rlve/board';
import type { ParityProblem } from '../../../../games/rlve/grid-parity';

/**
 * Each row of parities fixes the next row of bits, so every bit is an XOR of top-row bits and perhaps 1. It is
 * kept as a mask: bit 0 for the 1, and bit c + 1 for column c. The row below the grid must come to 0.
 */
export function solveParities({ parities }: ParityProblem): Grid {
  const masks = [range(parities.length).map((column) => 2 << column)];
  for (const [row, line] of parities.entries()) {
    const mask = (down: number, column: number): number => masks[row + down]?.[column] ?? 0;
    masks.push(
      line.map(
        (parity, column) =>
          parity ^ mask(-1, column) ^ mask(0, column - 1) ^ mask(0, column) ^ mask(0, column + 1),
      ),
    );
  }
  // Gaussian elimination: adding an equation clears its highest unknown exactly when that lowers a mask.
  const equations: number[] = [];
  const reduce = (mask: number): number =>
    equations.reduce((rest, each) => Math.min(rest, rest ^ each), mask);
  for (const mask of at(masks, parities.length)) equations.push(reduce(mask));
  // The unknowns that are left are free, and taken as 0.
  return masks.slice(0, -1).map((line) => line.map((mask) => reduce(mask) & 1));
}
