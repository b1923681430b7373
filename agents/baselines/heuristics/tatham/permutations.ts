import type { Action } from '../../../../games/core/game';
import type { Place } from '../../../../games/core/grid';
import { at, range } from '../../../../games/core/lists';
import { Recent } from '../../../../games/core/recent';
import { readPlace } from '../../../../games/tatham/coordinates';
import type { PuzzleView } from '../../../../games/tatham/rules';
import { selectionsAt, shiftsOf, type SixteenBoard } from '../../../../games/tatham/sixteen';
import { turnsOf, type TwiddleBoard } from '../../../../games/tatham/twiddle';
import { searching } from '../../rule-of-thumb';
import { steer, usesKeys } from './cursor';
import { macrosOf, nextMove, type Macro } from './macros';

const libraries = new Recent<Macro[]>(4);

export const sixteenHeuristic = searching((game) => ({ view }) => {
  const { board, cursor } = view as PuzzleView<SixteenBoard>;
  if (board.lock !== 'none') return { action: board.lock === 'tile' ? 'select' : 'select2' };
  const shifts = shiftsOf(board.size);
  const effects = (): number[][] =>
    [...shifts.values()].map((goes) => goes.map((_to, cell) => goes.indexOf(cell)));
  const macros = libraries.get(game.spec, () => macrosOf(effects()));
  const move = at(
    [...shifts.keys()],
    nextMove(
      macros,
      board.tiles.map((tile) => tile - 1),
      (piece) => piece,
    ),
  );
  return { action: usesKeys(game) ? keyForShift(board, cursor, move) : move };
});

/** It makes a shift from the nearer end of its line. */
function keyForShift({ size }: SixteenBoard, cursor: Place, move: Action): Action {
  const line = readPlace(move).x;
  const nearerEnd = (along: number, length: number): number => (2 * along < length ? -1 : length);
  const end = move.startsWith('row')
    ? { x: nearerEnd(cursor.x, size.width), y: line }
    : { x: line, y: nearerEnd(cursor.y, size.height) };
  return steer(cursor, end, selectionsAt(size, end)[0] === move ? 'select' : 'select2');
}

/** Where tiles must end upright, each of a cell's four sides is a point. */
export const twiddleHeuristic = searching((game) => ({ view }) => {
  const { board, cursor } = view as PuzzleView<TwiddleBoard>;
  const sides = board.turns ? 4 : 1;
  const pointsOf = (cell: number, quarters: number): number[] =>
    range(sides).map((side) => cell * sides + ((side + 4 - quarters) % sides));
  const turns = turnsOf(board.size, board.block);
  const effects = (): number[][] =>
    [...turns.values()].map(({ pairs, quarters }) =>
      board.tiles.flatMap((_tile, cell) => {
        const pair = pairs.find(([, to]) => to === cell);
        return pair ? pointsOf(pair[0], quarters) : pointsOf(cell, 0);
      }),
    );
  const macros = libraries.get(game.spec, () => macrosOf(effects()));
  const pieces = board.tiles.flatMap((tile, cell) => pointsOf(tile - 1, board.turns?.[cell] ?? 0));
  const labelOf = (piece: number): number =>
    at(board.labels, Math.floor(piece / sides)) * sides + (piece % sides);
  const move = at([...turns.keys()], nextMove(macros, pieces, labelOf));
  return {
    action: usesKeys(game)
      ? steer(cursor, readPlace(move), move.endsWith('ccw') ? 'select' : 'select2')
      : move,
  };
});
