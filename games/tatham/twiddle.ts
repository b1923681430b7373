import { choose, generatorChance, type Chance } from '../core/chance';
import type { Shape } from '../core/drawing';
import type { Action } from '../core/game';
import { cellOf, placesOf, type Place, type Size } from '../core/grid';
import { circle, group, path } from '../core/kit';
import { at, range } from '../core/lists';
import { writePlace, tabulate } from './coordinates';
import { definePuzzle } from './frame';
import { CELL, type Puzzle, type Scene } from './puzzle';
import { drawTile, IN_ORDER, orderedTiles, tray, type TileBoard } from './tiles';

const TOPS = ['^', '>', 'v', '<'];

export interface TwiddleBoard extends TileBoard {
  readonly block: number;
  /** What each tile is labelled, by its number less one. Tiles with one label are alike. */
  readonly labels: readonly number[];
  /** For each cell, its tile's quarter turns clockwise from upright. Only where those count. */
  readonly turns?: readonly number[];
}

interface TwiddleSettings extends Size {
  readonly block: number;
  readonly rows: boolean;
  readonly upright: boolean;
  readonly shuffles: number;
}

/** Where a turn takes each cell of its block, and by how many quarters clockwise. */
interface Turn {
  readonly pairs: readonly (readonly [from: number, to: number])[];
  readonly quarters: number;
}

export const twiddle = definePuzzle({
  id: 'twiddle',
  title: 'Twiddle',
  summary: 'Turn square blocks of tiles until the tiles are in order.',
  version: 1,
  sides: { min: 2, max: 5 },
  parameters: {
    block: { letter: 'n', description: 'The side of a block.', min: 2, max: 4, byDefault: 2 },
    rows: { letter: 'r', description: 'Labels tiles by their home row only.' },
    upright: { letter: 'o', description: 'Tiles must also end upright.' },
    shuffles: {
      letter: 'm',
      description: 'Random turns that make the start, or 0 for a thorough shuffle.',
      min: 0,
      max: 100,
      byDefault: 0,
    },
  },
  presets: ['3x3n2r', '3x3n2', '4x4n2'],
  refuse: ({ width, height, block }) =>
    block > Math.min(width, height) ? 'block: must be at most the width and the height' : undefined,
  puzzle,
});

function puzzle(settings: TwiddleSettings): Puzzle<TwiddleBoard> {
  const { width, height, block, rows, upright, shuffles } = settings;
  const size = { width, height };
  const turns = turnsOf(size, block);
  const moves = [...turns.keys()];
  const apply = (board: TwiddleBoard, move: Action): TwiddleBoard => turned(board, turns.get(move));
  function generate(chance: Chance): TwiddleBoard {
    const tiles = orderedTiles(size);
    const labels = tiles.map((tile) => (rows ? Math.ceil(tile / width) : tile));
    const solved: TwiddleBoard = {
      size,
      block,
      tiles,
      labels,
      turns: upright ? tiles.map(() => 0) : undefined,
    };
    const fast = generatorChance(chance);
    const count = shuffles || 2 * tiles.length * block ** 2 + fast.index(2);
    return range(count).reduce((board) => apply(board, choose(moves, fast)), solved);
  }
  const order = rows
    ? `Each tile is labelled with its home row, from 1 at the top to ${height}. Bring every tile to its row.`
    : `It holds the tiles 1 to ${width * height}. Put them in order, row by row.`;
  const tops = upright
    ? ' Tiles turn with their block, and must also end upright. The sign after a tile (^, >, v or <) points to its top.'
    : '';
  return {
    aim: `${order} A turn rotates a block of ${block} by ${block} tiles by a quarter.${tops}`,
    howToMove:
      'Write the top left cell of the block and then cw for clockwise or ccw for anticlockwise, such as "0 0 cw".',
    notation: /\d+ \d+ c?cw/,
    moves,
    keys: {
      prose:
        'The cursor is the top left cell of a block, and keeps the block on the grid. select turns the block anticlockwise, and select2 clockwise.',
      cursor: { span: block },
      select: (_board, place) => `${writePlace(place)} ccw`,
      select2: (_board, place) => `${writePlace(place)} cw`,
    },
    buttons: [
      { text: 'Anticlockwise', part: ' ccw' },
      { text: 'Clockwise', part: ' cw' },
    ],
    hint: 'Pick the middle of a block, then a way to turn it.',
    generate,
    isIdle: (board, move) => facesOf(board).join() === facesOf(apply(board, move)).join(),
    whyIllegal: () =>
      `Write x from 0 to ${width - block}, y from 0 to ${height - block}, and then cw or ccw.`,
    apply,
    verdict: (board) => (board.tiles.every((_tile, cell) => isPlaced(board, cell)) ? IN_ORDER : undefined),
    planes: (board) => [
      board.tiles.map((_tile, cell) => labelAt(board, cell)),
      ...(board.turns ? [board.turns] : []),
    ],
    describe: (board) => tabulate(size, facesOf(board)),
    status: (board) =>
      `In place: ${board.tiles.filter((_tile, cell) => isPlaced(board, cell)).length} of ${width * height}`,
    draw: (board, scene) => [
      ...drawTiles(board, turns.get(scene.lastMove ?? '')),
      ...cornersOf(size, block).map((corner) => drawPivot(corner, block, scene)),
    ],
  };
}

function cornersOf({ width, height }: Size, block: number): Place[] {
  return placesOf({ width: width - block + 1, height: height - block + 1 });
}

export function turnsOf(size: Size, block: number): Map<Action, Turn> {
  return new Map(cornersOf(size, block).flatMap((corner) => turnsAt(size, block, corner)));
}

function turnsAt(size: Size, block: number, corner: Place): [Action, Turn][] {
  const cell = (x: number, y: number): number => cellOf(size, { x: corner.x + x, y: corner.y + y });
  const pairs = placesOf({ width: block, height: block }).map(
    ({ x, y }) => [cell(x, y), cell(block - 1 - y, x)] as const,
  );
  return [
    [`${writePlace(corner)} cw`, { pairs, quarters: 1 }],
    [`${writePlace(corner)} ccw`, { pairs: pairs.map(([from, to]) => [to, from]), quarters: 3 }],
  ];
}

function turned(board: TwiddleBoard, turn: Turn | undefined): TwiddleBoard {
  if (!turn) return board;
  const tiles = [...board.tiles];
  const turns = board.turns && [...board.turns];
  for (const [from, to] of turn.pairs) {
    tiles[to] = at(board.tiles, from);
    if (turns && board.turns) turns[to] = (at(board.turns, from) + turn.quarters) % 4;
  }
  return { ...board, tiles, turns };
}

function labelAt({ tiles, labels }: TwiddleBoard, cell: number): number {
  return at(labels, at(tiles, cell) - 1);
}

function isPlaced(board: TwiddleBoard, cell: number): boolean {
  return labelAt(board, cell) === board.labels[cell] && !board.turns?.[cell];
}

function facesOf(board: TwiddleBoard): string[] {
  return board.tiles.map(
    (_tile, cell) => `${labelAt(board, cell)}${board.turns ? at(TOPS, at(board.turns, cell)) : ''}`,
  );
}

function drawTiles(board: TwiddleBoard, last: Turn | undefined): Shape[] {
  const tiles = board.tiles.map((_tile, cell) => {
    const wasMoved = last?.pairs.some(([from]) => from === cell) ?? false;
    const face = { text: String(labelAt(board, cell)), isPlaced: isPlaced(board, cell), wasMoved };
    return drawTile(board, cell, face, board.turns && { rotate: 90 * at(board.turns, cell) });
  });
  return [tray(board.size), ...tiles];
}

/** The middle of an odd block is a tile's, so there a ring goes round the number. */
function drawPivot(corner: Place, block: number, scene: Scene): Shape {
  const shapes =
    block % 2
      ? [
          circle(0, 0, 15, { fill: 'blue', opacity: 0.12 }),
          circle(0, 0, 15, { stroke: 'blue', strokeWidth: 1.5 }),
        ]
      : [
          circle(0, 0, 10, { fill: 'surface', stroke: 'accent', strokeWidth: 1 }),
          path('M4.5 0A4.5 4.5 0 1 1 1.5-4.2M0-6.6L2.2-4L-0.6-2.2', { stroke: 'accent', strokeWidth: 1.2 }),
        ];
  const traits = scene.offer({ part: writePlace(corner) }, `Block at ${writePlace(corner)}`);
  return group(
    (corner.x + block / 2) * CELL,
    (corner.y + block / 2) * CELL,
    traits.part ? shapes : [],
    traits,
  );
}
