import type { Action } from '../core/game';
import { range } from '../core/lists';
import { CELLS, EMPTY, markOf, outcome, SIZE, type TictactoeView } from './rules';

export const prose = `Tic-tac-toe is played by two seats on a board of 3 by 3 cells. Seat 0 marks X and moves first; \
Seat 1 marks O. The seats take turns to mark one empty cell.

The first to have three marks in a row, a column or a diagonal wins +1, and the other gets -1. If the board fills \
with no such line, both get 0.

An action is the number of an empty cell, such as 4. The top row is 0, 1, 2 from left to right, the middle row 3, 4, \
5, and the bottom row 6, 7, 8.`;

export function describe(view: TictactoeView): string {
  const { viewer, board } = view;
  const cells = CELLS.map((cell) => (board[cell] === EMPTY ? String(cell) : board[cell]));
  const rows = range(SIZE).map((row) => ` ${cells.slice(row * SIZE, (row + 1) * SIZE).join(' | ')}`);
  const sides =
    typeof viewer === 'number'
      ? `You are Seat ${viewer} and mark ${markOf(viewer)}.`
      : 'Seat 0 marks X and Seat 1 marks O.';
  return [`${sides} An empty cell shows its number.`, rows.join('\n---+---+---\n'), status(view)].join(
    '\n\n',
  );
}

export function status(view: TictactoeView): string {
  const { viewer, mover } = view;
  return outcome(view)?.reason ?? (viewer === mover ? 'It is your move.' : `Seat ${mover} is to move.`);
}

export function whyIllegal({ board }: TictactoeView, action: Action): string | undefined {
  const cell = CELLS.find((each) => String(each) === action);
  if (cell === undefined) return `An action is one cell's number, from 0 to ${CELLS.length - 1}.`;
  return board[cell] === EMPTY ? undefined : `Cell ${cell} already holds an ${board[cell]}.`;
}
