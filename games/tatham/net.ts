import { generatorChance } from '../core/chance';
import type { Shape } from '../core/drawing';
import { cellOf, placeOf, placesOf } from '../core/grid';
import { circle, grid, group, path, rect } from '../core/kit';
import { at } from '../core/lists';
import { boundsOf, writePlace, readPlace, tabulate } from './coordinates';
import { definePuzzle } from './frame';
import {
  centreOf,
  powered,
  randomNetwork,
  SIDES,
  sidesIn,
  turned,
  type Network,
  type Plane,
} from './net-board';
import { CELL, type Puzzle, type Scene } from './puzzle';

export interface NetBoard extends Network {
  readonly plane: Plane;
}

/** By one, two and three quarters clockwise. */
export const TURNS = ['cw', '180', 'ccw'];

export const net = definePuzzle({
  id: 'net',
  title: 'Net',
  summary: 'Turn the tiles until their pipes join into one network.',
  version: 1,
  sides: { min: 2, max: 11 },
  parameters: {
    wraps: { letter: 'w', description: 'Pipes may leave by one edge and come in by the opposite one.' },
    barriers: {
      letter: 'b',
      description: 'The chance of a barrier on each edge that the solution does not cross.',
      min: 0,
      max: 1,
      byDefault: 0,
      isFraction: true,
    },
  },
  presets: ['5x5', '7x7', '9x9w'],
  puzzle,
});

function puzzle({ width, height, wraps, barriers }: Plane & { barriers: number }): Puzzle<NetBoard> {
  const plane = { width, height, wraps };
  const area = width * height;
  function apply(board: NetBoard, move: string): NetBoard {
    const cell = cellOf(plane, readPlace(move));
    const quarters = 1 + TURNS.indexOf(at(move.split(' '), 2));
    return { ...board, arms: board.arms.with(cell, turned(at(board.arms, cell), quarters)) };
  }
  return {
    aim: [
      'Each tile has 1 to 3 pipe arms, written by the ways they point: U up, R right, D down and L left.',
      `Two tiles side by side connect when each has an arm that faces the other${barriers ? ', and no barrier stands between them' : ''}.`,
      ...(wraps ? ['The grid wraps: each edge adjoins the opposite one.'] : []),
      'Turn the tiles until all are connected in one network.',
    ].join(' '),
    howToMove:
      'Write "x y cw" or "x y ccw" for a quarter turn clockwise or anticlockwise, or "x y 180" for a half turn, such as "1 0 cw".',
    notation: /\d+ \d+ (cw|ccw|180)/,
    moves: placesOf(plane).flatMap((place) => TURNS.map((turn) => `${writePlace(place)} ${turn}`)),
    keys: {
      prose: 'select gives the tile under the cursor a quarter turn anticlockwise.',
      cursor: { start: placeOf(plane, centreOf(plane)), wraps: true },
      select: (_board, place) => `${writePlace(place)} ccw`,
    },
    buttons: [
      { text: 'Turn left', part: ' ccw' },
      { text: 'Half turn', part: ' 180' },
      { text: 'Turn right', part: ' cw' },
    ],
    hint: 'Pick a tile, then a turn.',
    generate: (chance) => ({ plane, ...randomNetwork(plane, barriers, generatorChance(chance)) }),
    isIdle({ arms }, move) {
      const tile = at(arms, cellOf(plane, readPlace(move)));
      return move.endsWith('180') && turned(tile, 2) === tile;
    },
    whyIllegal: () => boundsOf(plane),
    apply,
    verdict: (board) =>
      powered(board, plane).size < area ? undefined : { isSolved: true, reason: 'Every tile is connected.' },
    planes: (board) => [board.arms, board.barriers],
    describe,
    status: (board) => `Connected: ${powered(board, plane).size} of ${area}`,
    draw,
  };
}

function lettersOf(sides: number): string {
  return sidesIn(sides)
    .map((side) => 'URDL'.charAt(SIDES.indexOf(side)))
    .join('');
}

function describe({ plane, arms, barriers }: NetBoard): string {
  const barred = barriers.flatMap((sides, cell) =>
    sides ? `${writePlace(placeOf(plane, cell))} ${lettersOf(sides)}` : [],
  );
  const tiles = tabulate(plane, arms.map(lettersOf));
  return barred.length ? `${tiles}\nBarriers, by tile and side: ${barred.join(', ')}.` : tiles;
}

// Both in the order of `SIDES`.
const ARMS = ['M24 24V1', 'M24 24H47', 'M24 24V47', 'M24 24H1'];
const EDGES = ['M0 0H48', 'M48 0V48', 'M0 48H48', 'M0 0V48'];

function trace(sides: number, strokes: readonly string[]): string {
  return strokes.filter((_, side) => sides & at(SIDES, side)).join('');
}

function draw(board: NetBoard, scene: Scene): Shape[] {
  const { plane, arms, barriers } = board;
  const live = powered(board, plane);
  const tiles = grid({ columns: plane.width, rows: plane.height, size: CELL }, (cell) => {
    const [place, sides, isLive] = [writePlace(placeOf(plane, cell)), at(arms, cell), live.has(cell)];
    const fill = scene.lastMove?.startsWith(`${place} `) ? 'highlight' : 'panel';
    const shapes = [
      rect(1, 1, CELL - 2, CELL - 2, { radius: 4, fill }),
      ...pipes(sides, isLive, cell === centreOf(plane)),
    ];
    return {
      shapes,
      ...scene.offer(
        { part: place },
        `Tile ${place}, arms ${lettersOf(sides)}${isLive ? ', connected' : ''}`,
      ),
    };
  });
  const walls = barriers.flatMap((sides, cell) => {
    const { x, y } = placeOf(plane, cell);
    return sides
      ? group(x * CELL, y * CELL, [path(trace(sides, EDGES), { stroke: 'rival', strokeWidth: 4 })])
      : [];
  });
  return [...tiles, ...walls];
}

/** Pipes that reach the centre are thick, and their ends are lit. */
function pipes(sides: number, isLive: boolean, isCentre: boolean): Shape[] {
  const middle = CELL / 2;
  const stroke = isLive ? 'accent' : 'muted';
  const lines = path(trace(sides, ARMS), { stroke, strokeWidth: isLive ? 6 : 3 });
  if (isCentre)
    return [
      lines,
      rect(13, 13, 22, 22, { radius: 5, fill: 'accent' }),
      circle(middle, middle, 5, { fill: 'yellow' }),
    ];
  if (sidesIn(sides).length > 1) return [lines];
  return [lines, circle(middle, middle, 8, { fill: isLive ? 'yellow' : 'surface', stroke, strokeWidth: 3 })];
}
