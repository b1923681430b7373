import type { Action } from '../core/game';
import { rowsOf } from '../core/grid';
import { markOf, status, type PositionView } from '../tictactoe/lines';
import { ACTIONS, COLUMNS, landingCell, LAYOUT, ROWS } from './rules';

export const prose = `Connect Four is played by two seats on an upright board of ${ROWS} rows and ${COLUMNS} columns. \
Seat 0 has the red discs, marked X, and moves first; Seat 1 has the yellow discs, marked O. The seats take turns to \
drop one disc into a column that is not full. It falls to the lowest empty cell.

The first to have four discs next to one another along a row, a column or any diagonal wins +1, and the other gets \
-1. If the board fills with no such line, both get 0.

An action is the number of a column, such as 3. The columns are 0 to ${COLUMNS - 1} from left to right.`;

export function describe(view: PositionView): string {
  const { viewer, board } = view;
  const rows = rowsOf({ width: COLUMNS, height: ROWS }, [...board]);
  const sides =
    typeof viewer === 'number'
      ? `You are Seat ${viewer} and play ${markOf(viewer)}.`
      : 'Seat 0 plays X and Seat 1 plays O.';
  return [
    `${sides} The columns' numbers stand above the top row, and a dot is an empty cell.`,
    [ACTIONS, ...rows].map((row) => row.join(' ')).join('\n'),
    status(LAYOUT, view),
  ].join('\n\n');
}

export function whyIllegal({ board }: PositionView, action: Action): string | undefined {
  const column = ACTIONS.indexOf(action);
  if (column < 0) return `An action is one column's number, from 0 to ${COLUMNS - 1}.`;
  return landingCell(board, column) < 0 ? `Column ${column} is full.` : undefined;
}
