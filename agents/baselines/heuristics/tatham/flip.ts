import { neighbours, placeOf } from '../../../../games/core/grid';
import { at, range } from '../../../../games/core/lists';
import { writePlace } from '../../../../games/tatham/coordinates';
import type { FlipBoard } from '../../../../games/tatham/flip';
import type { PuzzleView } from '../../../../games/tatham/rules';
import { searching } from '../../rule-of-thumb';
import { steer, usesKeys } from './cursor';

/** Exact: it tries every way to press the top row, which settles all the other presses. */
export const flipHeuristic = searching((game) => ({ view }) => {
  const { board, cursor } = view as PuzzleView<FlipBoard>;
  const best = range(2 ** board.size.width)
    .flatMap((top) => chase(board, top))
    .reduce((shortest, each) => (each.length < shortest.length ? each : shortest));
  const place = placeOf(board.size, at(best, 0));
  return { action: usesKeys(game) ? steer(cursor, place) : writePlace(place) };
});

/** The solution that presses the bits of `top` in the top row, if there is one. */
function chase({ size, lit: start }: FlipBoard, top: number): number[][] {
  const lit = [...start];
  const presses = range(lit.length).filter((cell) => {
    const isPressed = cell < size.width ? (top >> cell) & 1 : !lit[cell - size.width];
    if (isPressed) for (const each of [cell, ...neighbours(size, cell)]) lit[each] = 1 - at(lit, each);
    return isPressed;
  });
  return lit.includes(0) ? [] : [presses];
}
