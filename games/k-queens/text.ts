import type { Action } from '../core/game';
import { numberedRows, writeCell } from '../core/grid';
import { range } from '../core/lists';
import { cellsOf, outcome, type QueensView } from './rules';

export const NOTATION = /^\d+\s+\d+\s+\d+\s+\d+$/;

export function prose(size: number, moves: number): string {
  return `K-Queens is a puzzle for one. ${size} queens stand on a board of ${size} by ${size} cells. Move them until no \
two share a row, a column or a diagonal.

A move lifts one queen and puts it on any empty cell: it need not move as in chess. You score 1 as soon as the board is \
solved, and 0 if it is still unsolved after ${moves} moves.

Rows and columns are numbered from 0, from the top left. An action is the row and column of a queen, then the row and \
column of an empty cell. For example, 3 3 0 2 moves the queen in row 3, column 3 to row 0, column 2.`;
}

export function describe(view: QueensView): string {
  const { size, queens } = view;
  const marks = range(size * size).map((cell) => (queens.includes(cell) ? 'Q' : '.'));
  return [numberedRows(size, marks), whereabouts(view), status(view)].join('\n');
}

export function whereabouts({ size, queens }: QueensView): string {
  const names = queens.toSorted((a, b) => a - b).map((cell) => writeCell(size, cell));
  return `Queens (Q), by row and column: ${names.join(', ')}.`;
}

export function status(view: QueensView): string {
  return outcome(view)?.reason ?? `Moves left: ${view.movesLeft}.`;
}

export function whyIllegal({ size, queens }: QueensView, action: Action): string {
  if (!NOTATION.test(action) || action.split(/\s+/).some((word) => word.length > 1 || Number(word) >= size)) {
    return `An action is four numbers from 0 to ${size - 1}: a queen's row and column, then an empty cell's.`;
  }
  const [from, to] = cellsOf(size, action);
  if (!queens.includes(from)) return `There is no queen on ${writeCell(size, from)}.`;
  return `There is already a queen on ${writeCell(size, to)}.`;
}
