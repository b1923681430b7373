import { range } from './lists';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A number is the side of a square. */
type Extent = Size | number;

/** From 0, with x rightwards and y downwards. */
export interface Place {
  readonly x: number;
  readonly y: number;
}

/** A place's index, row by row from the top left. */
export type Cell = number;

export const DIRECTIONS = ['up', 'down', 'left', 'right'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const OPPOSITE = { up: 'down', down: 'up', left: 'right', right: 'left' } as const;

const OFFSETS = { up: { x: 0, y: -1 }, down: { x: 0, y: 1 }, left: { x: -1, y: 0 }, right: { x: 1, y: 0 } };

const widthOf = (size: Extent): number => (typeof size === 'number' ? size : size.width);
const heightOf = (size: Extent): number => (typeof size === 'number' ? size : size.height);

export function cellOf(size: Extent, { x, y }: Place): Cell {
  return y * widthOf(size) + x;
}

export function placeOf(size: Extent, cell: Cell): Place {
  return { x: cell % widthOf(size), y: Math.floor(cell / widthOf(size)) };
}

/** As in a sentence. */
export function nameOf(size: Extent, cell: Cell): string {
  const { x, y } = placeOf(size, cell);
  return `row ${y}, column ${x}`;
}

/** As in an action: its row, a space and its column. */
export function writeCell(size: Extent, cell: Cell): string {
  const { x, y } = placeOf(size, cell);
  return `${y} ${x}`;
}

export function placesOf(size: Extent): Place[] {
  return range(widthOf(size) * heightOf(size)).map((cell) => placeOf(size, cell));
}

export function isInside(size: Extent, { x, y }: Place): boolean {
  return x >= 0 && x < widthOf(size) && y >= 0 && y < heightOf(size);
}

/** The next place that way, which may be off the grid. */
export function beside({ x, y }: Place, direction: Direction): Place {
  const offset = OFFSETS[direction];
  return { x: x + offset.x, y: y + offset.y };
}

/** Brings a place that is just off the grid back in at the opposite edge. */
export function wrap({ width, height }: Size, { x, y }: Place): Place {
  return { x: (x + width) % width, y: (y + height) % height };
}

/** Undefined past the edge. */
export function neighbour(size: Extent, cell: Cell, direction: Direction): Cell | undefined {
  const place = beside(placeOf(size, cell), direction);
  return isInside(size, place) ? cellOf(size, place) : undefined;
}

/** The cells that share an edge with a cell. */
export function neighbours(size: Extent, cell: Cell): Cell[] {
  return DIRECTIONS.map((direction) => neighbour(size, cell, direction)).filter((next) => next !== undefined);
}

/** The cells that share an edge or a corner with a cell, row by row. */
export function around(size: Extent, cell: Cell): Cell[] {
  const [width, height, { x, y }] = [widthOf(size), heightOf(size), placeOf(size, cell)];
  const cells: Cell[] = [];
  for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
    for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
      if (row !== y || column !== x) cells.push(row * width + column);
    }
  }
  return cells;
}

/** The steps to each cell that can be reached, nearest first. */
export function distancesFrom(size: Extent, start: Cell, blocked: readonly Cell[]): Map<Cell, number> {
  const distances = new Map([[start, 0]]);
  for (const [cell, distance] of distances) {
    for (const next of neighbours(size, cell)) {
      if (!distances.has(next) && !blocked.includes(next)) distances.set(next, distance + 1);
    }
  }
  return distances;
}

export function rowsOf<Item>(size: Extent, cells: readonly Item[]): Item[][] {
  const width = widthOf(size);
  return range(heightOf(size)).map((y) => cells.slice(y * width, (y + 1) * width));
}

/** A square board as text, under its columns' numbers and beside its rows'. Each entry is `width` characters. */
export function numberedRows(size: number, marks: readonly string[], width = 1): string {
  return [['', ...range(size)], ...rowsOf(size, marks).map((row, y) => [y, ...row])]
    .map((entries) => entries.map((entry) => String(entry).padStart(width)).join(' '))
    .join('\n');
}
