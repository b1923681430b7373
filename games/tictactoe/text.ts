import type { Action } from '../core/game';
import { rowsOf } from '../core/grid';
import { range } from '../core/lists';
import { EMPTY, markOf, status, type Layout, type PositionView } from './lines';

export function prose({ columns: size, goal }: Layout): string {
  const row = (index: number): string =>
    range(size)
      .map((column) => index * size + column)
      .join(', ');
  const line =
    size === 3
      ? 'in a row, a column or a diagonal'
      : 'next to one another along a row, a column or any diagonal';
  const middle = size === 3 ? `the middle row ${row(1)}` : `the next row ${row(1)}`;
  return `Tic-tac-toe is played by two seats on a board of ${size} by ${size} cells. Seat 0 marks X and moves first; \
Seat 1 marks O. The seats take turns to mark one empty cell.

The first to have ${goal} marks ${line} wins +1, and the other gets -1. If the board fills \
with no such line, both get 0.

An action is the number of an empty cell, such as 4. The top row is ${row(0)} from left to right, ${middle}, \
and the bottom row ${row(size - 1)}.`;
}

export function describe(layout: Layout, view: PositionView): string {
  const { viewer, board } = view;
  const size = layout.columns;
  const width = String(board.length - 1).length;
  const cells = [...board].map((mark, cell) => (mark === EMPTY ? String(cell) : mark).padStart(width));
  const rows = rowsOf(size, cells).map((row) => ` ${row.join(' | ')}`);
  const rule = range(size)
    .map(() => '-'.repeat(width + 2))
    .join('+');
  const sides =
    typeof viewer === 'number'
      ? `You are Seat ${viewer} and mark ${markOf(viewer)}.`
      : 'Seat 0 marks X and Seat 1 marks O.';
  return [`${sides} An empty cell shows its number.`, rows.join(`\n${rule}\n`), status(layout, view)].join(
    '\n\n',
  );
}

export function whyIllegal({ board }: PositionView, action: Action): string | undefined {
  const cell = range(board.length).find((each) => String(each) === action);
  if (cell === undefined) return `An action is one cell's number, from 0 to ${board.length - 1}.`;
  return board[cell] === EMPTY ? undefined : `Cell ${cell} already holds an ${board[cell]}.`;
}
