import { cellOf } from '../../../../games/core/grid';
import { writePlace } from '../../../../games/tatham/coordinates';
import type { MinesBoard } from '../../../../games/tatham/mines';
import { coveredCells, safeCells } from '../../../../games/tatham/mines-board';
import type { PuzzleView } from '../../../../games/tatham/rules';
import type { RuleOfThumb } from '../../rule-of-thumb';
import { nearest, steer, usesKeys } from './cursor';

/** Reasons as the generator's solver does. Where that proves nothing safe, it opens a cell not proved a mine. */
export const minesHeuristic: RuleOfThumb =
  (game) =>
  ({ view }) => {
    const {
      board: { field, clues, flags },
      cursor,
    } = view as PuzzleView<MinesBoard>;
    const known = new Set<number>();
    const safe = safeCells(clues, field, known);
    const target = nearest(
      safe.length ? safe : coveredCells(clues).filter((cell) => !known.has(cell)),
      cursor,
      field,
    );
    if (!usesKeys(game)) return { action: `open ${writePlace(target)}` };
    return { action: steer(cursor, target, flags.includes(cellOf(field, target)) ? 'select2' : 'select') };
  };
