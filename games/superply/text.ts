import { numberedRows } from '../core/grid';
import { at } from '../core/lists';
import { wordingOf } from './hints';
import { EDGES, outcome, type SuperplyView } from './rules';

const MARKS = ['X', 'O'];

export function prose(size: number, misses: number): string {
  return `Superply is played by two seats on a board of ${size} by ${size} cells, which starts empty. Seat 0 (X) moves \
first and must link the left and right edges. Seat 1 (O) must link the top and bottom edges. A link is a chain of a \
seat's own cells that touch by a side or a corner. The first link wins +1, and the other seat gets -1. There are no ties.

Rows and columns are numbered from 0, from the top left. A hint says which cells can be claimed, in terms of \
a = row + 1 and b = column + 1. It tests a + b, a * b or |a - b| for being below a number, above a number, in a range \
(both ends included), even or odd, or for containing a digit. Hints are random, but some blank cell always passes.

On your turn, name a cell. If it is blank and passes the hint, it becomes yours and a new hint is drawn. Any other cell \
is a miss: the turn goes to the other seat and the hint stays. A seat loses when its misses reach ${misses}.

An action is a row and a column. For example, 1 2 names row 1, column 2, where a = 2 and b = 3.`;
}

export function describe(view: SuperplyView): string {
  const { size, owners } = view;
  const marks = owners.map((owner) => (owner === null ? '.' : at(MARKS, owner)));
  return [numberedRows(size, marks), caption(view)].join('\n');
}

/** All but the board. */
export function caption(view: SuperplyView): string {
  const { viewer, hint, mover, missesLeft, wasMiss } = view;
  const lines = [
    typeof viewer === 'number' &&
      `You are Seat ${viewer} (${at(MARKS, viewer)}), and link the ${at(EDGES, viewer)} edges.`,
    `Misses until a loss: ${missesLeft.map((left, seat) => `${left} for Seat ${seat}`).join(', ')}.`,
    hint && wasMiss && `Seat ${1 - mover} has just missed.`,
    hint && `Hint: ${wordingOf(hint)}, where a = row + 1 and b = column + 1.`,
    outcome(view)?.reason ?? (viewer === mover ? 'It is your turn.' : `It is the turn of Seat ${mover}.`),
  ];
  return lines.filter(Boolean).join('\n');
}

export function whyIllegal({ size }: SuperplyView): string {
  return `An action is a row and a column, each from 0 to ${size - 1}.`;
}
