import type { Action } from '../core/game';
import { nameOf, placeOf } from '../core/grid';
import { at, range } from '../core/lists';
import { youAre } from '../core/words';
import { BLANK, blanksOf, type Board, type Grid } from './grids';
import { confinement, NOTATION, openCells, outcome, type PositionView, type Puzzle } from './rules';

const SOLO_ENDING = `The clues have exactly one solution. A move that breaks no rule is legal even if it is not part \
of that solution, and it cannot be taken back. A full grid scores 1. If blanks remain and no value fits any of them, \
the score is 0.`;

export function sudokuProse(grid: Grid): string {
  return `Sudoku is a puzzle for one. ${sudokuMoves(grid)}\n\n${SOLO_ENDING}\n\n${notation(grid)}`;
}

export function sudokillProse(grid: Grid): string {
  return `SudoKill is Sudoku for two seats, which take turns; Seat 0 moves first. ${sudokuMoves(grid)} The move need \
not lead to a solution.

The cell must be in the row or the column of the previous move. Any blank may be used on the first move, and whenever \
that row and that column are both full. If they hold blanks but no value fits any of them, the seat to move is stuck.

A seat that has no legal move loses and gets -1, and the other gets +1. So whoever fills the last cell wins, and there \
are no ties.

${notation(grid)}`;
}

export function takuzuProse(grid: Grid): string {
  const { size } = grid;
  return `Takuzu is a puzzle for one, on a grid of ${size} rows and ${size} columns in which some cells are given as \
clues. A move writes 0 or 1 in a blank cell. It may not put three equal values side by side in a row or a column, nor \
more than ${size / 2} of one value in a row or a column. It may not complete a row that is the same as another full \
row, nor a column that is the same as another full column.

${SOLO_ENDING}

${notation(grid)}`;
}

export const SIGHT_PROSE = `The grid is shown only as a picture, with the rows' numbers to its left and the columns' \
numbers above it. Heavy lines border the boxes.`;

function sudokuMoves({ size, box }: Grid): string {
  return `The grid has ${size} rows and ${size} columns, and is divided into ${size} boxes of ${box} by ${box} cells. \
Some cells are given as clues. A move writes a value from 1 to ${size} in a blank cell whose row, column and box do \
not hold that value yet.`;
}

function notation({ size }: Grid): string {
  return `An action is a row, a column and a value, parted by spaces: 0 2 1 writes 1 in row 0, column 2. Rows are 0 \
to ${size - 1} from the top, and columns 0 to ${size - 1} from the left.`;
}

export function describe(puzzle: Puzzle, view: PositionView): string {
  const key = "The columns' numbers stand above the grid and the rows' to its left. A dot is a blank.";
  return [key, table(puzzle, view.board), caption(puzzle, view)].join('\n\n');
}

function table({ size, box }: Grid, board: Board): string {
  const boxes = range(size / box);
  const inBoxes = (text: string, border: string): string =>
    boxes.map((index) => [...text.slice(index * box, (index + 1) * box)].join(' ')).join(` ${border} `);
  const rule = `  +${boxes.map(() => '-'.repeat(2 * box + 1)).join('+')}+`;
  const rows = range(size).flatMap((row) => [
    `${row} | ${inBoxes(board.slice(row * size, (row + 1) * size), '|')} |`,
    ...((row + 1) % box === 0 ? [rule] : []),
  ]);
  return [`    ${inBoxes(range(size).join(''), ' ')}`, rule, ...rows].join('\n');
}

/** All that there is to say beside the grid itself. */
export function caption(puzzle: Puzzle, view: PositionView): string {
  const { viewer, board, last, mover } = view;
  if (puzzle.seats === 1) return status(puzzle, view);
  return [
    ...youAre(viewer),
    ...(last === null
      ? []
      : [`The previous move wrote ${board.charAt(last)} in ${nameOf(puzzle.size, last)}.`]),
    ...(mover === null ? [] : [`Seat ${mover} is to move.`]),
    status(puzzle, view),
  ].join(' ');
}

/** One short sentence, which also fits under the drawing. */
export function status(puzzle: Puzzle, view: PositionView): string {
  const ending = outcome(puzzle, view);
  if (ending) return ending.reason;
  if (puzzle.seats === 2) return reach(puzzle, view);
  const blanks = blanksOf(puzzle, view.board).length;
  return blanks === 1 ? '1 blank is left.' : `${blanks} blanks are left.`;
}

function reach(grid: Grid, view: PositionView): string {
  if (view.last === null || confinement(grid, view).length === 0) return 'Any blank may be used.';
  const { x: column, y: row } = placeOf(grid.size, view.last);
  return `The move must be in row ${row} or column ${column}.`;
}

export function whyIllegal(grid: Grid, view: PositionView, action: Action): string | undefined {
  const { size, values } = grid;
  const match = NOTATION.exec(action);
  if (!match) return 'An action is a row, a column and a value, parted by spaces, such as 0 2 1.';
  const [row, column, value] = [Number(match[1]), Number(match[2]), at(match, 3)];
  if (row >= size || column >= size) return `Rows and columns are numbered from 0 to ${size - 1}.`;
  if (!values.includes(value)) return `The values are ${values.join(', ')}.`;
  const cell = row * size + column;
  if (view.board[cell] !== BLANK) return `The cell in ${nameOf(grid.size, cell)} is not blank.`;
  if (!openCells(grid, view).includes(cell)) return reach(grid, view);
  const clash = grid.clash(view.board, cell, value);
  return clash && `A ${value} cannot go in ${nameOf(grid.size, cell)}: ${clash}.`;
}
