import { placeOf } from '../core/grid';
import { at, range, upTo } from '../core/lists';

export const BLANK = '.';

/** One character a cell, row by row. */
export type Board = string;

/** What may be written where. Sudoku and Takuzu differ in nothing else. */
export interface Grid {
  readonly size: number;
  /** The side of a box: the whole size, where there are no boxes. */
  readonly box: number;
  readonly cells: readonly number[];
  readonly values: readonly string[];
  /** The rule that a value would break in a blank cell, as a clause; nothing if it fits. */
  clash(board: Board, cell: number, value: string): string | undefined;
}

/** A row, a column or a box. */
interface Unit {
  readonly name: string;
  readonly cells: readonly number[];
}

export function sudokuGrid(size: number): Grid {
  const box = Math.sqrt(size);
  const cells = range(size * size);
  const boxOf = (cell: number): number =>
    box * Math.floor(cell / size / box) + Math.floor((cell % size) / box);
  const boxes = range(size).map((index) => ({
    name: 'its box',
    cells: cells.filter((cell) => boxOf(cell) === index),
  }));
  const units = [...rowUnits(size), ...columnUnits(size), ...boxes];
  const unitsAt = cells.map((cell) => units.filter((unit) => unit.cells.includes(cell)));
  return {
    size,
    box,
    cells,
    values: upTo(size).map(String),
    clash(board, cell, value) {
      for (const unit of at(unitsAt, cell)) {
        for (const other of unit.cells) if (board[other] === value) return `${unit.name} already has one`;
      }
      return undefined;
    },
  };
}

export function takuzuGrid(size: number): Grid {
  const directions = [rowUnits(size), columnUnits(size)];
  return {
    size,
    box: size,
    cells: range(size * size),
    values: ['0', '1'],
    clash(board, cell, value) {
      const read = ({ cells }: Unit): string =>
        cells.reduce((text, each) => text + (each === cell ? value : board.charAt(each)), '');
      const { x, y } = placeOf(size, cell);
      for (const [direction, index] of [y, x].entries()) {
        const lines = at(directions, direction);
        const line = at(lines, index);
        const text = read(line);
        if (text.includes(value.repeat(3))) return `${line.name} would have three side by side`;
        if (text.split(value).length - 1 > size / 2) return `${line.name} already has ${size / 2}`;
        const twin = !text.includes(BLANK) && lines.find((other) => other !== line && read(other) === text);
        if (twin) return `${line.name} would be the same as ${twin.name}`;
      }
      return undefined;
    },
  };
}

function rowUnits(size: number): Unit[] {
  return range(size).map((row) => ({
    name: `row ${row}`,
    cells: range(size).map((column) => row * size + column),
  }));
}

function columnUnits(size: number): Unit[] {
  return range(size).map((column) => ({
    name: `column ${column}`,
    cells: range(size).map((row) => row * size + column),
  }));
}

export function blanksOf({ cells }: Grid, board: Board): number[] {
  return cells.filter((cell) => board[cell] === BLANK);
}

export function valuesFor(grid: Grid, board: Board, cell: number): string[] {
  return grid.values.filter((value) => !grid.clash(board, cell, value));
}

export function write(board: Board, cell: number, value: string): Board {
  return board.slice(0, cell) + value + board.slice(cell + 1);
}
