import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { range } from '../core/lists';

export const SIZE = 3;
export const EMPTY = '.';
export const CELLS = range(SIZE * SIZE);

type Line = readonly [number, number, number];

// prettier-ignore
const LINES: readonly Line[] = [
  [0, 1, 2], [3, 4, 5], [6, 7, 8],
  [0, 3, 6], [1, 4, 7], [2, 5, 8],
  [0, 4, 8], [2, 4, 6],
];

export interface TictactoeState {
  /** One character a cell, row by row: `X`, `O` or `.`. */
  readonly board: string;
  /** Null once play is over. */
  readonly mover: Seat | null;
}

export interface TictactoeView extends TictactoeState {
  readonly viewer: Viewer;
}

export function markOf(seat: Seat): string {
  return seat === 0 ? 'X' : 'O';
}

export function withMark(board: string, cell: number, seat: Seat): string {
  return board.slice(0, cell) + markOf(seat) + board.slice(cell + 1);
}

/** One move can complete two lines. */
export function winningLines(board: string): Line[] {
  return LINES.filter(([a, b, c]) => board[a] !== EMPTY && board[a] === board[b] && board[a] === board[c]);
}

export function setup(): TictactoeState {
  return { board: EMPTY.repeat(CELLS.length), mover: 0 };
}

export function toAct({ mover }: TictactoeState): Seat[] {
  return mover === null ? [] : [mover];
}

export function apply(state: TictactoeState, seat: Seat, action: Action): TictactoeState {
  const board = withMark(state.board, Number(action), seat);
  const isOver = !board.includes(EMPTY) || winningLines(board).length > 0;
  return { board, mover: isOver ? null : 1 - seat };
}

export function outcome({ board, mover }: TictactoeState): Outcome | undefined {
  if (mover !== null) return undefined;
  const [line] = winningLines(board);
  if (!line) return { returns: [0, 0], reason: 'The board is full, with no line of three.' };
  const winner = board[line[0]] === markOf(0) ? 0 : 1;
  return { returns: winner === 0 ? [1, -1] : [-1, 1], reason: `Seat ${winner} made a line of three.` };
}

export function view({ board, mover }: TictactoeState, viewer: Viewer): TictactoeView {
  return { viewer, board, mover };
}

export function legalActions({ viewer, board, mover }: TictactoeView): Action[] {
  return viewer === mover ? CELLS.filter((cell) => board[cell] === EMPTY).map(String) : [];
}

export function sampleState({ board, mover }: TictactoeView): TictactoeState {
  return { board, mover };
}
