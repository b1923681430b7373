import type { Action } from '../core/game';
import { rowsOf, type Place, type Size } from '../core/grid';
import { at, range } from '../core/lists';

/** Column first, unlike `writeCell`. */
export function writePlace({ x, y }: Place): string {
  return `${x} ${y}`;
}

/** The first two numbers in a move, such as `2 3` or `open 2 3`. */
export function readPlace(move: Action): Place {
  const numbers = move.match(/\d+/g) ?? [];
  return { x: Number(at(numbers, 0)), y: Number(at(numbers, 1)) };
}

/** Why a move that names no cell is illegal. */
export function boundsOf({ width, height }: Size): string {
  return `x runs from 0 to ${width - 1}, and y from 0 to ${height - 1}.`;
}

/** The cells as text in even columns, with x above and y to the left. */
export function tabulate(size: Size, cells: readonly (string | number)[]): string {
  const rows = [['y\\x', ...range(size.width)], ...rowsOf(size, cells).map((row, y) => [y, ...row])];
  const span = Math.max(...[size.width - 1, ...cells].map((cell) => String(cell).length));
  return rows.map((row) => row.map((cell, x) => String(cell).padStart(x ? span : 3)).join(' ')).join('\n');
}
