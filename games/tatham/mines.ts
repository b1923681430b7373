import { generatorChance, type Chance } from '../core/chance';
import type { Shape } from '../core/drawing';
import type { Action } from '../core/game';
import { around, cellOf, placeOf, placesOf, type Place } from '../core/grid';
import { circle, grid, label, path, rect } from '../core/kit';
import { at, range } from '../core/lists';
import { boundsOf, writePlace, readPlace, tabulate } from './coordinates';
import { definePuzzle } from './frame';
import {
  BLOWN,
  COVERED,
  coveredCells,
  fittingMines,
  layMines,
  uncover,
  type Clues,
  type Field,
} from './mines-board';
import { CELL, type Puzzle, type Scene, type Verdict } from './puzzle';

export interface MinesBoard {
  readonly field: Field;
  readonly clues: Clues;
  readonly flags: readonly number[];
  /** The cells that hold mines: none before the first opening, and none as a player sees the board. */
  readonly layout: readonly number[];
}

type Settings = Field & { readonly guessing: boolean; readonly opening: boolean };

/** Any denser, and layouts that need no guess are too rare to find in time. */
const CELLS_PER_MINE = 5;

export const mines = definePuzzle({
  id: 'mines',
  title: 'Mines',
  summary: 'Minesweeper: open every safe cell, by the counts of mines around them.',
  version: 1,
  sides: { min: 3, max: 16 },
  parameters: {
    mines: { letter: 'n', description: 'Mines.', min: 2, max: 200, byDefault: 10 },
    guessing: { letter: 'a', description: 'Allows boards that cannot be cleared without a guess.' },
    opening: { letter: 'p', description: 'The player makes the first opening, so the board depends on it.' },
  },
  presets: ['9x9n10', '12x12n25', '16x16n50'],
  canFail: true,
  refuse({ width, height, mines, guessing }) {
    const room = width * height - 9;
    const most = Math.floor((width * height) / CELLS_PER_MINE);
    if (mines > room)
      return `${width}x${height} has room for ${room} mines beside the first opening. Use fewer, or a larger grid`;
    if (guessing || mines <= most) return undefined;
    return `${width}x${height} takes at most ${most} mines if no guess is to be needed. Use fewer, or guessing=on`;
  },
  puzzle,
});

function puzzle({ width, height, mines, guessing, opening }: Settings): Puzzle<MinesBoard> {
  const field = { width, height, mines };
  const moves = placesOf(field).map((place) => `open ${writePlace(place)}`);
  const blank: MinesBoard = { field, clues: moves.map(() => COVERED), flags: [], layout: [] };
  function open(board: MinesBoard, cell: number, chance: Chance): MinesBoard {
    const layout = board.layout.length
      ? board.layout
      : layMines(field, cell, guessing, generatorChance(chance));
    const cells = board.clues[cell] === COVERED ? [cell] : unflaggedAround(board, cell);
    const clues = uncover(board.clues, cells, layout, field);
    return { field, clues, flags: board.flags.filter((flag) => clues[flag] === COVERED), layout };
  }
  return {
    aim: [
      `Mines hidden among the covered cells (#): ${mines}. An open cell shows how many of the 8 around it are mines, and a 0 opens all of those in turn.`,
      'Open every safe cell. Opening a mine (*) loses, and scores -1.',
      opening ? 'The first cell that you open is a 0.' : 'A first cell has been opened for you.',
      guessing ? 'You may have to guess.' : 'From there, the grid can be cleared without a guess.',
    ].join(' '),
    howToMove: 'Write "open x y" for a covered cell, such as "open 1 0".',
    notation: /open \d+ \d+/,
    moves,
    keys: {
      prose:
        'select2 sets or lifts a flag (F) on a covered cell. select opens a covered cell that has no flag. On a number with just that many flags around it, select opens all the unflagged cells around it.',
      cursor: {},
      select,
      select2: ({ clues }, place) =>
        clues[cellOf(field, place)] === COVERED ? `flag ${writePlace(place)}` : undefined,
    },
    secrets: {
      show: ({ clues, flags }) => ({ field, clues, flags, layout: [] }),
      sample: relay,
      redeal: relay,
    },
    hint: 'Press a covered cell to open it.',
    generate: (chance) => (opening ? blank : open(blank, chance.index(moves.length), chance)),
    legalMoves: ({ clues }) => moves.filter((_, cell) => clues[cell] === COVERED),
    whyIllegal: (_board, move) => (moves.includes(move) ? 'That cell is open already.' : boundsOf(field)),
    apply(board, move, chance) {
      const cell = cellOf(field, readPlace(move));
      if (move.startsWith('open')) return open(board, cell, chance);
      const { flags } = board;
      return {
        ...board,
        flags: flags.includes(cell) ? flags.filter((flag) => flag !== cell) : [...flags, cell],
      };
    },
    verdict,
    planes: ({ clues, flags }) => [
      clues.map((clue) => clue - COVERED),
      range(clues.length).map((cell) => Number(flags.includes(cell))),
    ],
    describe: (board) =>
      tabulate(
        field,
        board.clues.map((_, cell) => symbolAt(board, cell)),
      ),
    status: ({ flags }) => `Mines: ${mines}${flags.length ? ` · Flags: ${flags.length}` : ''}`,
    draw,
  };
}

function relay(board: MinesBoard, chance: Chance): MinesBoard {
  const isLaid = board.clues.some((clue) => clue !== COVERED);
  return { ...board, layout: isLaid ? fittingMines(board.clues, board.field, chance) : [] };
}

function unflaggedAround({ field, clues, flags }: MinesBoard, cell: number): number[] {
  return around(field, cell).filter((each) => clues[each] === COVERED && !flags.includes(each));
}

function select(board: MinesBoard, place: Place): Action | undefined {
  const { field, clues, flags } = board;
  const cell = cellOf(field, place);
  const flagged = around(field, cell).filter((each) => flags.includes(each));
  const opens =
    clues[cell] === COVERED
      ? !flags.includes(cell)
      : clues[cell] === flagged.length && unflaggedAround(board, cell).length > 0;
  return opens ? `open ${writePlace(place)}` : undefined;
}

function verdict({ field, clues }: MinesBoard): Verdict | undefined {
  if (clues.includes(BLOWN)) return { isSolved: false, reason: 'A mine went off.' };
  return coveredCells(clues).length > field.mines
    ? undefined
    : { isSolved: true, reason: 'Every safe cell is open.' };
}

function symbolAt({ clues, flags }: MinesBoard, cell: number): string {
  if (clues[cell] === COVERED) return flags.includes(cell) ? 'F' : '#';
  return clues[cell] === BLOWN ? '*' : String(clues[cell]);
}

function draw(board: MinesBoard, scene: Scene): Shape[] {
  const { field, clues } = board;
  const names: Record<string, string> = { '#': 'Covered', F: 'Flag', '*': 'Mine' };
  return grid({ columns: field.width, rows: field.height, size: CELL }, (cell) => {
    const [place, symbol] = [writePlace(placeOf(field, cell)), symbolAt(board, cell)];
    const action = `open ${place}`;
    const fill =
      at(clues, cell) === COVERED
        ? 'navy'
        : symbol === '*'
          ? 'red'
          : action === scene.lastMove
            ? 'highlight'
            : 'panel';
    const shapes = [rect(1.5, 1.5, CELL - 3, CELL - 3, { radius: 6, fill }), ...face(symbol)];
    return { shapes, ...scene.offer({ action }, `${names[symbol] ?? symbol} at ${place}`) };
  });
}

function face(symbol: string): Shape[] {
  const middle = CELL / 2;
  if (symbol === '#' || symbol === '0') return [];
  if (symbol === 'F')
    return [
      path('M18 11L36 19L18 27Z', { fill: 'yellow' }),
      path('M18 11V37', { stroke: 'paper', strokeWidth: 3 }),
    ];
  if (symbol === '*') {
    const spikes = path('M24 8V40M8 24H40M13 13L35 35M35 13L13 35', { stroke: 'black', strokeWidth: 3 });
    return [spikes, circle(middle, middle, 11, { fill: 'black' }), circle(20, 20, 2.5, { fill: 'paper' })];
  }
  const fill = symbol === '1' ? 'accent' : symbol === '2' ? 'ink' : 'rival';
  return [label(middle, middle, symbol, { size: 26, bold: true, fill })];
}
