import { choose, type Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { writeCell, type Cell } from '../core/grid';
import { at, range } from '../core/lists';

export interface QueensState {
  readonly size: number;
  /** A queen keeps its place in the list when it moves. */
  readonly queens: readonly Cell[];
  readonly movesLeft: number;
}

export interface QueensView extends QueensState {
  readonly viewer: Viewer;
}

export function actionOf(size: number, from: Cell, to: Cell): Action {
  return `${writeCell(size, from)} ${writeCell(size, to)}`;
}

/** The two cells of a well-formed action. */
export function cellsOf(size: number, action: Action): [from: Cell, to: Cell] {
  const numbers = action.split(/\s+/).map(Number);
  return [at(numbers, 0) * size + at(numbers, 1), at(numbers, 2) * size + at(numbers, 3)];
}

export function areInLine(size: number, one: Cell, other: Cell): boolean {
  const down = Math.abs(Math.floor(one / size) - Math.floor(other / size));
  const across = Math.abs((one % size) - (other % size));
  return down === 0 || across === 0 || down === across;
}

/** Each pair of queens that share a row, a column or a diagonal. */
export function clashes({ size, queens }: QueensState): [Cell, Cell][] {
  return queens.flatMap((one) =>
    queens
      .filter((other) => one < other && areInLine(size, one, other))
      .map((other): [Cell, Cell] => [one, other]),
  );
}

export function setup(size: number, movesLeft: number, chance: Chance): QueensState {
  const queens: Cell[] = [];
  while (queens.length < size) queens.push(choose(emptyCells(size, queens), chance));
  const state = { size, queens, movesLeft };
  return clashes(state).length > 0 ? state : setup(size, movesLeft, chance);
}

function emptyCells(size: number, queens: readonly Cell[]): Cell[] {
  return range(size * size).filter((cell) => !queens.includes(cell));
}

export function toAct(state: QueensState): Seat[] {
  return outcome(state) ? [] : [0];
}

export function apply({ size, queens, movesLeft }: QueensState, _seat: Seat, action: Action): QueensState {
  const [from, to] = cellsOf(size, action);
  return { size, queens: queens.with(queens.indexOf(from), to), movesLeft: movesLeft - 1 };
}

export function outcome(state: QueensState): Outcome | undefined {
  if (clashes(state).length === 0) return { returns: [1], reason: 'No two queens share a line.' };
  if (state.movesLeft > 0) return undefined;
  return { returns: [0], reason: 'The moves ran out with queens still in line.' };
}

export function view(state: QueensState, viewer: Viewer): QueensView {
  return { viewer, ...sampleState(state) };
}

export function allActions(size: number): Action[] {
  return range(size * size).flatMap((from) => emptyCells(size, [from]).map((to) => actionOf(size, from, to)));
}

export function legalActions(seen: QueensView): Action[] {
  const { viewer, size, queens } = seen;
  if (viewer !== 0 || outcome(seen)) return [];
  const targets = emptyCells(size, queens).map((cell) => writeCell(size, cell));
  const sources = queens.toSorted((a, b) => a - b).map((cell) => writeCell(size, cell));
  return sources.flatMap((from) => targets.map((to) => `${from} ${to}`));
}

export function sampleState({ size, queens, movesLeft }: QueensState): QueensState {
  return { size, queens, movesLeft };
}
