import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { placeOf, writeCell } from '../core/grid';
import { at } from '../core/lists';
import { winFor } from '../core/two-seats';
import { BLANK, blanksOf, valuesFor, write, type Board, type Grid } from './grids';

/** A grid, and how many fill it. Two seats play by SudoKill's rules. */
export interface Puzzle extends Grid {
  readonly seats: 1 | 2;
}

export interface Position {
  /** The board as it was dealt. */
  readonly clues: Board;
  readonly board: Board;
  /** With two seats, the cell of the previous move, which confines the next. Otherwise null. */
  readonly last: number | null;
  /** Null once play is over. */
  readonly mover: Seat | null;
}

export interface PositionView extends Position {
  readonly viewer: Viewer;
}

export const NOTATION = /^(\d+)\s+(\d+)\s+(\d+)$/;

export function start(clues: Board): Position {
  return { clues, board: clues, last: null, mover: 0 };
}

export function actionOf(grid: Grid, cell: number, value: string): Action {
  return `${writeCell(grid.size, cell)} ${value}`;
}

export function cellOf({ size }: Grid, action: Action): number {
  const numbers = action.split(' ').map(Number);
  return at(numbers, 0) * size + at(numbers, 1);
}

export function allActions(grid: Grid): Action[] {
  return grid.cells.flatMap((cell) => grid.values.map((value) => actionOf(grid, cell, value)));
}

/** The previous move's row and column, for as long as they hold a blank. Empty when any cell may be used. */
export function confinement({ size, cells }: Grid, { board, last }: Omit<Position, 'mover'>): number[] {
  if (last === null) return [];
  const { x: column, y: row } = placeOf(size, last);
  const cross = cells.filter((cell) => Math.floor(cell / size) === row || cell % size === column);
  return cross.some((cell) => board[cell] === BLANK) ? cross : [];
}

/** The blanks that the mover may use, whether or not a value fits them. */
export function openCells(grid: Grid, position: Omit<Position, 'mover'>): number[] {
  const cross = confinement(grid, position);
  return blanksOf(cross.length ? { ...grid, cells: cross } : grid, position.board);
}

export function legalActions(grid: Grid, view: PositionView): Action[] {
  if (view.viewer !== view.mover) return [];
  return openCells(grid, view).flatMap((cell) =>
    valuesFor(grid, view.board, cell).map((value) => actionOf(grid, cell, value)),
  );
}

export function apply(puzzle: Puzzle, { clues, board }: Position, seat: Seat, action: Action): Position {
  const cell = cellOf(puzzle, action);
  const next = { clues, board: write(board, cell, action.slice(-1)), last: puzzle.seats === 2 ? cell : null };
  const canGoOn = openCells(puzzle, next).some((open) => valuesFor(puzzle, next.board, open).length > 0);
  return { ...next, mover: canGoOn ? (seat + 1) % puzzle.seats : null };
}

export function outcome(puzzle: Puzzle, { clues, board, mover }: Position): Outcome | undefined {
  if (mover !== null) return undefined;
  const blanks = blanksOf(puzzle, board).length;
  if (puzzle.seats === 1) {
    return blanks === 0
      ? { returns: [1], reason: 'The grid is solved.' }
      : { returns: [0], reason: 'No value fits any blank that is left.' };
  }
  const winner = (blanksOf(puzzle, clues).length - blanks - 1) % 2;
  return winFor(
    winner,
    blanks === 0
      ? `Seat ${winner} filled the last cell and wins.`
      : `Seat ${1 - winner} has no move, so Seat ${winner} wins.`,
  );
}
