import type { Size } from '../../../../games/core/grid';
import { writePlace } from '../../../../games/tatham/coordinates';
import type { PuzzleView } from '../../../../games/tatham/rules';
import type { SameGameBoard } from '../../../../games/tatham/same-game';
import { cellsOf, removableGroups, without, type Columns } from '../../../../games/tatham/same-game-board';
import { searching } from '../../rule-of-thumb';
import { nearest, steer, usesKeys } from './cursor';

const MAX_CELLS_SEARCHED = 200_000;

export const sameGameHeuristic = searching((game) => ({ view }) => {
  const {
    board: { size, columns },
    cursor,
  } = view as PuzzleView<SameGameBoard>;
  const target = nearest(nextGroup(columns, size), cursor, size, true);
  return { action: usesKeys(game) ? steer(cursor, target, 'select', size) : writePlace(target) };
});

/** The first group in a way to empty the board, or else in the way that was seen to leave fewest tiles. */
function nextGroup(start: Columns, size: Size): readonly number[] {
  const seen = new Set<string>();
  let best = { left: Infinity, group: [] as readonly number[] };
  function search(columns: Columns, first?: readonly number[]): void {
    const key = columns.join(' ');
    if (seen.has(key)) return;
    seen.add(key);
    const tiles = columns.flat();
    if (first && tiles.length < best.left) best = { left: tiles.length, group: first };
    if (first && tiles.some((colour) => tiles.indexOf(colour) === tiles.lastIndexOf(colour))) return;
    for (const group of removableGroups(cellsOf(columns, size), size.width)) {
      if (best.left === 0 || seen.size * size.width * size.height > MAX_CELLS_SEARCHED) return;
      search(without(columns, group, size), first ?? group);
    }
  }
  search(start);
  return best.group;
}
