import { choose, type Chance } from '../core/chance';
import type { Group, Shape } from '../core/drawing';
import type { Action } from '../core/game';
import {
  beside,
  cellOf,
  isInside,
  placesOf,
  wrap,
  type Direction,
  type Place,
  type Size,
} from '../core/grid';
import { circle, group, path } from '../core/kit';
import { at, range } from '../core/lists';
import { tabulate } from './coordinates';
import { definePuzzle } from './frame';
import { CELL, type Press, type Puzzle, type Scene } from './puzzle';
import {
  drawTile,
  IN_ORDER,
  isHome,
  orderedTiles,
  parityOf,
  shuffledTiles,
  tray,
  type TileBoard,
} from './tiles';

const LOCKS = ['none', 'tile', 'position'] as const;
const ANGLES = { right: 0, down: 90, left: 180, up: 270 };

export interface SixteenBoard extends TileBoard {
  readonly lock: (typeof LOCKS)[number];
}

export const sixteen = definePuzzle({
  id: 'sixteen',
  title: 'Sixteen',
  summary: 'Shift whole rows and columns round until the tiles are in order.',
  version: 1,
  sides: { min: 2, max: 5 },
  parameters: {
    shuffles: {
      letter: 'm',
      description: 'Random shifts that make the start, or 0 for any solvable order.',
      min: 0,
      max: 100,
      byDefault: 0,
    },
  },
  presets: ['3x3', '4x4', '5x5'],
  puzzle: ({ width, height, shuffles }, usesKeys) => puzzle({ width, height }, shuffles, usesKeys),
});

/** The move that shifts the line through a place that way. */
function shiftAt({ x, y }: Place, arrow: Direction): Action {
  const sign = arrow === 'right' || arrow === 'down' ? '+1' : '-1';
  return arrow === 'left' || arrow === 'right' ? `row ${y} ${sign}` : `col ${x} ${sign}`;
}

/** The places of the rim, each with the way that leads out of the grid there. */
function rimOf({ width, height }: Size): [Place, Direction][] {
  return [
    ...range(height).flatMap((y): [Place, Direction][] => [
      [{ x: width, y }, 'right'],
      [{ x: -1, y }, 'left'],
    ]),
    ...range(width).flatMap((x): [Place, Direction][] => [
      [{ x, y: height }, 'down'],
      [{ x, y: -1 }, 'up'],
    ]),
  ];
}

/** What select and select2 do at a place. */
export function selectionsAt({ width, height }: Size, { x, y }: Place): [Action, Action] {
  if (isInside({ width, height }, { x, y })) return ['tile', 'position'];
  const line = x < 0 || x === width ? `row ${y}` : `col ${x}`;
  return x < 0 || y < 0 ? [`${line} -1`, `${line} +1`] : [`${line} +1`, `${line} -1`];
}

/** For each shift, the cell that each cell's tile goes to. */
export function shiftsOf(size: Size): Map<Action, number[]> {
  return new Map(
    rimOf(size).map(([end, arrow]) => {
      const move = shiftAt(end, arrow);
      const goes = placesOf(size).map((place) =>
        shiftAt(place, arrow) === move ? wrap(size, beside(place, arrow)) : place,
      );
      return [move, goes.map((place) => cellOf(size, place))];
    }),
  );
}

function puzzle(size: Size, shuffles: number, usesKeys: boolean): Puzzle<SixteenBoard> {
  const shifts = shiftsOf(size);
  const moves = [...shifts.keys()];
  function apply(board: SixteenBoard, move: Action): SixteenBoard {
    if (move === 'tile' || move === 'position')
      return { ...board, lock: board.lock === move ? 'none' : move };
    const tiles = [...board.tiles];
    shifts.get(move)?.forEach((to, from) => (tiles[to] = at(board.tiles, from)));
    return { size, tiles, lock: board.lock };
  }
  function generate(chance: Chance): SixteenBoard {
    const solved: SixteenBoard = { size, tiles: orderedTiles(size), lock: 'none' };
    if (shuffles) return range(shuffles).reduce((board) => apply(board, choose(moves, chance)), solved);
    // A shift of a line of odd length is an even permutation.
    const fits = (tiles: number[]): boolean => tiles.length % 2 === 0 || parityOf(tiles) === 0;
    return { ...solved, tiles: shuffledTiles(size, fits, chance) };
  }
  return {
    aim: `It holds the tiles 1 to ${size.width * size.height}. A shift moves a whole row or column by one cell, and the tile that falls off comes back at the other end. Put the tiles in order, row by row.`,
    howToMove:
      'Write "row y +1" to shift row y right, "row y -1" left, "col x +1" to shift column x down, or "col x -1" up, as in "row 0 +1".',
    notation: /(row|col) \d+ [+-]1/,
    moves,
    keys: {
      prose: `The arrows move a cursor by one cell. It may also enter a rim round the grid, where x is -1 or ${size.width}, or y is -1 or ${size.height}; a step into a corner of the rim carries it round to the next side. On the rim, select shifts the cursor's line towards the cursor, and select2 away from it. On the grid, select turns the tile lock on or off and select2 the position lock, each replacing the other. Under a lock, an arrow shifts the cursor's line that way: the cursor rides with its tile under the tile lock, and stays put under the position lock.`,
      cursor: {},
      select: (_board, place) => selectionsAt(size, place)[0],
      select2: (_board, place) => selectionsAt(size, place)[1],
      arrow,
    },
    hasRim: true,
    hint: 'Pick an arrow to shift its line.',
    generate,
    whyIllegal: () => `Write row 0 to ${size.height - 1} or col 0 to ${size.width - 1}, and then +1 or -1.`,
    apply,
    verdict: ({ tiles }) => (tiles.every(isHome) ? IN_ORDER : undefined),
    planes: ({ tiles, lock }) => (usesKeys ? [tiles, tiles.map(() => LOCKS.indexOf(lock))] : [tiles]),
    describe: ({ tiles, lock }) => tabulate(size, tiles) + (usesKeys ? `\nLock: ${lock}.` : ''),
    status: ({ tiles, lock }) =>
      `In place: ${tiles.filter(isHome).length} of ${tiles.length}${lock === 'none' ? '' : `, ${lock} lock`}`,
    draw: (board, scene) => draw(board, shifts.get(scene.lastMove ?? ''), scene),
  };
}

function arrow({ size, lock }: SixteenBoard, place: Place, way: Direction): Press {
  const { x, y } = beside(place, way);
  if (lock === 'position') return { move: shiftAt(place, way) };
  if (lock === 'tile') return { move: shiftAt(place, way), cursor: wrap(size, { x, y }) };
  if (x < -1 || x > size.width || y < -1 || y > size.height) return {};
  const isCorner = (x < 0 || x === size.width) && (y < 0 || y === size.height);
  if (!isCorner) return { cursor: { x, y } };
  const inwards = (value: number): number => (value < 0 ? 0 : value - 1);
  return { cursor: x === place.x ? { x: inwards(x), y } : { x, y: inwards(y) } };
}

function draw(board: SixteenBoard, lastShift: readonly number[] | undefined, scene: Scene): Shape[] {
  const tiles = board.tiles.map((tile, cell) => {
    const wasMoved = (lastShift?.[cell] ?? cell) !== cell;
    return drawTile(board, cell, { text: String(tile), isPlaced: isHome(tile, cell), wasMoved });
  });
  return [
    tray(board.size),
    ...tiles,
    ...rimOf(board.size).map(([place, way]) => drawArrow(place, way, scene)),
  ];
}

function drawArrow(place: Place, way: Direction, scene: Scene): Group {
  const action = shiftAt(place, way);
  const shapes = [
    circle(0, 0, 17, { fill: action === scene.lastMove ? 'highlight' : 'panel' }),
    path('M-3-7L4 0L-3 7', { stroke: 'accent', strokeWidth: 2.5 }),
  ];
  const name = `Shift ${action.startsWith('row') ? `row ${place.y}` : `column ${place.x}`} ${way}`;
  return group((place.x + 0.5) * CELL, (place.y + 0.5) * CELL, shapes, {
    rotate: ANGLES[way],
    ...scene.offer({ action }, name),
  });
}
