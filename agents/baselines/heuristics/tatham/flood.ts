import { range } from '../../../../games/core/lists';
import type { FloodBoard } from '../../../../games/tatham/flood';
import { nextColour } from '../../../../games/tatham/flood-board';
import type { PuzzleView } from '../../../../games/tatham/rules';
import { searching } from '../../rule-of-thumb';
import { nearest, steer, usesKeys } from './cursor';

/** Follows the solver that set the move limit, and so always meets it. */
export const floodHeuristic = searching((game) => ({ view }) => {
  const {
    board: { size, cells },
    cursor,
  } = view as PuzzleView<FloodBoard>;
  const colour = nextColour(cells, size.width);
  if (!usesKeys(game)) return { action: String(colour) };
  const targets = range(cells.length).filter((cell) => cells[cell] === colour);
  return { action: steer(cursor, nearest(targets, cursor, size)) };
});
