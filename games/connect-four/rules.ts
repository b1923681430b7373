import type { Action, Seat } from '../core/game';
import { range } from '../core/lists';
import { EMPTY, layoutOf, place, type Position, type PositionView } from '../tictactoe/lines';

export const COLUMNS = 7;
export const ROWS = 6;
export const LAYOUT = layoutOf({ columns: COLUMNS, rows: ROWS, line: 4 });
export const ACTIONS: readonly Action[] = range(COLUMNS).map(String);

/** The lowest empty cell of a column; negative if it is full. */
export function landingCell(board: string, column: number): number {
  let cell = (ROWS - 1) * COLUMNS + column;
  while (cell >= 0 && board[cell] !== EMPTY) cell -= COLUMNS;
  return cell;
}

export function apply({ board }: Position, seat: Seat, action: Action): Position {
  return place(LAYOUT, board, landingCell(board, Number(action)), seat);
}

export function legalActions({ viewer, board, mover }: PositionView): Action[] {
  return viewer === mover ? ACTIONS.filter((_, column) => board[column] === EMPTY) : [];
}
