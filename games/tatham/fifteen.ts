import type { Shape } from '../core/drawing';
import type { Action } from '../core/game';
import { DIRECTIONS, neighbour, OPPOSITE, placeOf, type Direction, type Size } from '../core/grid';
import { at } from '../core/lists';
import { tabulate } from './coordinates';
import { definePuzzle } from './frame';
import type { Puzzle, Scene } from './puzzle';
import { drawTile, IN_ORDER, isHome, parityOf, shuffledTiles, tray, type TileBoard } from './tiles';

export const fifteen = definePuzzle({
  id: 'fifteen',
  title: 'Fifteen',
  summary: 'Slide numbered tiles into the one gap until they are in order.',
  version: 1,
  sides: { min: 2, max: 6 },
  parameters: {},
  presets: ['4x4', '5x5', '6x6'],
  puzzle,
});

/** The gap is the highest tile. */
export function gapOf({ tiles }: TileBoard): number {
  return tiles.indexOf(tiles.length);
}

/** The cell whose tile would slide that way into the gap, if there is one. */
export function slider(size: Size, gap: number, arrow: Direction): number | undefined {
  return neighbour(size, gap, OPPOSITE[arrow]);
}

function puzzle(size: Size): Puzzle<TileBoard> {
  const count = size.width * size.height;
  const canSlide = (board: TileBoard, arrow: Direction): boolean =>
    slider(size, gapOf(board), arrow) !== undefined;
  return {
    aim: `It holds the tiles 1 to ${count - 1} and one gap (.). Put the tiles in order, row by row, with the gap last.`,
    howToMove:
      'A move slides a tile next to the gap into it. Write the way that the tile goes: "up", "down", "left" or "right". So "up" moves the tile below the gap.',
    notation: /up|down|left|right/,
    moves: DIRECTIONS,
    keys: {
      prose:
        'There is no cursor. An arrow slides a tile that way into the gap, so up moves the tile below the gap.',
      arrow: (board, _place, arrow) => (canSlide(board, arrow) ? { move: arrow } : {}),
    },
    hint: 'Pick a tile next to the gap.',
    generate: (chance) => ({
      size,
      tiles: shuffledTiles(size, (tiles) => isSolvable({ size, tiles }), chance),
    }),
    legalMoves: (board) => DIRECTIONS.filter((arrow) => canSlide(board, arrow)),
    whyIllegal: (_board, move) =>
      DIRECTIONS.some((arrow) => arrow === move) ? `No tile can slide ${move} into the gap.` : undefined,
    apply,
    verdict: ({ tiles }) => (tiles.every(isHome) ? IN_ORDER : undefined),
    planes: ({ tiles }) => [tiles.map((tile) => tile % count)],
    describe: ({ tiles }) =>
      tabulate(
        size,
        tiles.map((tile) => (tile === count ? '.' : tile)),
      ),
    status: ({ tiles }) => `In place: ${tiles.slice(0, -1).filter(isHome).length} of ${count - 1}`,
    draw,
  };
}

/** Each slide changes both the permutation's parity and that of the gap's distance from its home. */
function isSolvable(board: TileBoard): boolean {
  const { x, y } = placeOf(board.size, gapOf(board));
  return parityOf(board.tiles) === (board.size.width - 1 - x + (board.size.height - 1 - y)) % 2;
}

function apply(board: TileBoard, move: Action): TileBoard {
  const gap = gapOf(board);
  const from = slider(board.size, gap, move as Direction) ?? gap;
  const tiles = [...board.tiles];
  [tiles[gap], tiles[from]] = [at(tiles, from), at(tiles, gap)];
  return { size: board.size, tiles };
}

function draw(board: TileBoard, scene: Scene): Shape[] {
  const gap = gapOf(board);
  const tiles = board.tiles.flatMap((tile, cell) => {
    if (cell === gap) return [];
    const arrow = DIRECTIONS.find((each) => slider(board.size, gap, each) === cell);
    const wasMoved = arrow !== undefined && OPPOSITE[arrow] === scene.lastMove;
    const click = arrow && scene.offer({ action: arrow }, `Tile ${tile}, which can slide ${arrow}`);
    return drawTile(board, cell, { text: String(tile), isPlaced: isHome(tile, cell), wasMoved }, click);
  });
  return [tray(board.size), ...tiles];
}
