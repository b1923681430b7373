import { HEAD_TO_HEAD, type Outcome, type Rules, type Seat, type Viewer } from '../core/game';
import { at, range } from '../core/lists';
import { winFor } from '../core/two-seats';

// What games of marks in a line have in common. They differ only in which cells may be marked.

export const EMPTY = '.';

const NUMERALS = ['zero', 'one', 'two', 'three', 'four', 'five'];
/** Across, down and the two diagonals, as steps in row and column. */
const DIRECTIONS = [[0, 1], [1, 0], [1, 1], [1, -1]] as const; // prettier-ignore

/** Its cells, from one end to the other. */
type Line = readonly number[];

/** A board's shape. Cells are numbered row by row from the top left. */
export interface Layout {
  readonly columns: number;
  readonly rows: number;
  readonly cells: readonly number[];
  /** The length of a winning line, as a word. */
  readonly goal: string;
  readonly lines: readonly Line[];
  /** For each cell, the rest of each line through it. */
  readonly partners: readonly (readonly Line[])[];
}

/** It holds no history, so equal positions are equal however they were reached. */
export interface Position {
  /** One character a cell: `X`, `O` or `.`. */
  readonly board: string;
  /** Null once play is over. */
  readonly mover: Seat | null;
}

export interface PositionView extends Position {
  readonly viewer: Viewer;
}

/** What each game gives for itself. */
type OwnRule = 'prose' | 'apply' | 'legalActions' | 'describe' | 'draw';

export function layoutOf({ columns, rows, line }: { columns: number; rows: number; line: number }): Layout {
  const cells = range(columns * rows);
  const lines = DIRECTIONS.flatMap(([down, across]) =>
    cells
      .filter((first) => {
        const lastRow = Math.floor(first / columns) + down * (line - 1);
        const lastColumn = (first % columns) + across * (line - 1);
        return lastRow < rows && lastColumn >= 0 && lastColumn < columns;
      })
      .map((first) => range(line).map((step) => first + step * (down * columns + across))),
  );
  const partners = cells.map((cell) =>
    lines.filter((each) => each.includes(cell)).map((each) => each.filter((other) => other !== cell)),
  );
  return { columns, rows, cells, goal: at(NUMERALS, line), lines, partners };
}

export function lineRules(layout: Layout): Omit<Rules<Position, PositionView>, OwnRule> {
  return {
    ...HEAD_TO_HEAD,
    information: 'perfect',
    setup: () => ({ board: EMPTY.repeat(layout.cells.length), mover: 0 }),
    toAct: ({ mover }) => (mover === null ? [] : [mover]),
    outcome: (position) => outcome(layout, position),
    view: ({ board, mover }, viewer) => ({ viewer, board, mover }),
    sampleState: ({ board, mover }) => ({ board, mover }),
  };
}

export function markOf(seat: Seat): string {
  return seat === 0 ? 'X' : 'O';
}

/** Who holds a cell that is not empty. */
export function holderOf(board: string, cell: number): Seat {
  return board[cell] === markOf(0) ? 0 : 1;
}

export function completesLine({ partners }: Layout, board: string, cell: number, seat: Seat): boolean {
  const mark = markOf(seat);
  return at(partners, cell).some((rest) => rest.every((other) => board[other] === mark));
}

/** One move can complete several. */
export function winningLines({ lines }: Layout, board: string): Line[] {
  return lines.filter((line) => isComplete(board, line));
}

export function place(layout: Layout, before: string, cell: number, seat: Seat): Position {
  const board = before.slice(0, cell) + markOf(seat) + before.slice(cell + 1);
  const isOver = completesLine(layout, before, cell, seat) || !board.includes(EMPTY);
  return { board, mover: isOver ? null : 1 - seat };
}

function outcome({ lines, goal }: Layout, { board, mover }: Position): Outcome | undefined {
  if (mover !== null) return undefined;
  const line = lines.find((each) => isComplete(board, each));
  if (!line) return { returns: [0, 0], reason: `The board is full, with no line of ${goal}.` };
  const winner = holderOf(board, at(line, 0));
  return winFor(winner, `Seat ${winner} made a line of ${goal}.`);
}

export function status(layout: Layout, position: PositionView): string {
  const { viewer, mover } = position;
  const turn = viewer === mover ? 'It is your move.' : `Seat ${mover} is to move.`;
  return outcome(layout, position)?.reason ?? turn;
}

function isComplete(board: string, line: Line): boolean {
  const mark = board[at(line, 0)];
  return mark !== EMPTY && line.every((cell) => board[cell] === mark);
}
