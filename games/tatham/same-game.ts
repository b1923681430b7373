import { generatorChance } from '../core/chance';
import type { Shape } from '../core/drawing';
import type { Action } from '../core/game';
import { cellOf, placeOf, placesOf, type Place, type Size } from '../core/grid';
import { circle, group, rect } from '../core/kit';
import { at } from '../core/lists';
import { boundsOf, writePlace, readPlace, tabulate } from './coordinates';
import { definePuzzle } from './frame';
import { CELL, type Puzzle, type Scene, type Verdict } from './puzzle';
import {
  cellsOf,
  clearableColumns,
  EMPTY,
  removableAt,
  removableGroups,
  without,
  type Columns,
} from './same-game-board';
import { MAX_COLOURS, swatch } from './swatches';

export interface SameGameBoard {
  readonly size: Size;
  readonly columns: Columns;
  /** Each tile's number, from 1, by which a drawing follows it as it falls. */
  readonly tiles: Columns;
  /** The cells of the group that the cursor has marked. */
  readonly marked: readonly number[];
  readonly points: number;
}

export const sameGame = definePuzzle({
  id: 'same-game',
  title: 'Same Game',
  summary: 'Remove groups of one colour, as the rest fall, until the grid is empty.',
  version: 1,
  sides: { min: 2, max: 10 },
  parameters: {
    colours: { letter: 'c', description: 'Colours.', min: 3, max: MAX_COLOURS, byDefault: 3 },
    scoring: {
      letter: 's',
      description: 'A group of k tiles shows (k - this)² points.',
      min: 1,
      max: 2,
      byDefault: 2,
    },
  },
  presets: ['5x5c3s2', '10x5c3s2', '10x10c3s2'],
  canFail: true,
  puzzle,
});

function puzzle({
  width,
  height,
  colours,
  scoring,
}: Size & { colours: number; scoring: number }): Puzzle<SameGameBoard> {
  const size = { width, height };
  const moves = placesOf(size).map(writePlace);
  return {
    aim: `Each tile has a colour from 1 to ${colours}, and an empty cell is a dot. A move removes a whole group of two or more tiles of one colour, joined edge to edge. Tiles then fall, and columns close up to the left. Empty the grid, which can be done from the start. If tiles are left but no group, you lose and score -1. A group of k tiles shows (k - ${scoring})² points, which do not count towards your score.`,
    howToMove: 'Write any cell of the group as "x y", such as "1 0".',
    notation: /\d+ \d+/,
    moves,
    keys: {
      prose:
        'select on a marked tile (*) removes its group. On another tile it clears any mark, and marks that tile’s group if it has one. On an empty cell it does nothing. Arrows keep the mark.',
      cursor: { wraps: true },
      select,
    },
    hint: 'Press a group of two or more to remove it.',
    generate(chance) {
      const columns = clearableColumns(size, colours, generatorChance(chance));
      const tiles = columns.map((column, x) => column.map((_, level) => 1 + x * height + level));
      return { size, columns, tiles, marked: [], points: 0 };
    },
    legalMoves({ columns }) {
      const removable = new Set(removableGroups(cellsOf(columns, size), width).flat());
      return moves.filter((_, cell) => removable.has(cell));
    },
    whyIllegal({ columns }, move) {
      if (!moves.includes(move)) return boundsOf(size);
      const isEmpty = cellsOf(columns, size)[moves.indexOf(move)] === EMPTY;
      return isEmpty ? 'That cell is empty.' : 'That tile touches no other of its colour.';
    },
    apply(board, move) {
      const cells = removableAt(cellsOf(board.columns, size), width, cellOf(size, readPlace(move)));
      if (move.startsWith('mark')) return { ...board, marked: cells };
      const [columns, tiles] = [without(board.columns, cells, size), without(board.tiles, cells, size)];
      return { size, columns, tiles, marked: [], points: board.points + (cells.length - scoring) ** 2 };
    },
    verdict,
    planes({ columns, marked }) {
      const cells = cellsOf(columns, size);
      return [cells, cells.map((_, cell) => Number(marked.includes(cell)))];
    },
    describe({ columns, marked, points }) {
      const cells = cellsOf(columns, size).map((colour, cell) =>
        colour === EMPTY ? '.' : `${marked.includes(cell) ? '*' : ''}${colour}`,
      );
      return `${tabulate(size, cells)}\nPoints: ${points}.`;
    },
    status: ({ columns, points }) => `Tiles: ${columns.flat().length} · Points: ${points}`,
    draw,
  };
}

function select({ size, columns, marked }: SameGameBoard, place: Place): Action | undefined {
  const cell = cellOf(size, place);
  if (marked.includes(cell)) return writePlace(place);
  const cells = cellsOf(columns, size);
  const changesMark = marked.length > 0 || removableAt(cells, size.width, cell).length > 0;
  return cells[cell] !== EMPTY && changesMark ? `mark ${writePlace(place)}` : undefined;
}

function verdict({ size, columns }: SameGameBoard): Verdict | undefined {
  if (columns.length === 0) return { isSolved: true, reason: 'The grid is empty.' };
  const isStuck = removableGroups(cellsOf(columns, size), size.width).length === 0;
  return isStuck ? { isSolved: false, reason: 'No group is left to remove.' } : undefined;
}

function draw({ size, columns, tiles, marked }: SameGameBoard, scene: Scene): Shape[] {
  const numbers = cellsOf(tiles, size);
  const drawn = cellsOf(columns, size).flatMap((colour, cell) => {
    if (colour === EMPTY) return [];
    const place = placeOf(size, cell);
    const isMarked = marked.includes(cell);
    const ring = circle(CELL / 2, CELL / 2, 16, { stroke: 'paper', strokeWidth: 3 });
    const offer = scene.offer(
      { action: writePlace(place) },
      `Colour ${colour} at ${writePlace(place)}${isMarked ? ', marked' : ''}`,
    );
    const shapes = [...swatch(colour), ...(isMarked ? [ring] : [])];
    return group(place.x * CELL, place.y * CELL, shapes, { key: String(at(numbers, cell)), ...offer });
  });
  return [
    rect(-2, -2, size.width * CELL + 4, size.height * CELL + 4, { radius: 10, fill: 'panel' }),
    ...drawn,
  ];
}
