import { choose, type Chance } from '../core/chance';
import type { Size } from '../core/grid';
import { at, range } from '../core/lists';
import { groupAt } from './groups';

/** Columns from the left, each from the bottom up. None is empty. */
export type Columns = readonly (readonly number[])[];

export const EMPTY = 0;

/** Row by row from the top. */
export function cellsOf(columns: Columns, { width, height }: Size): number[] {
  return range(width * height).map(
    (cell) => columns[cell % width]?.[height - 1 - Math.floor(cell / width)] ?? EMPTY,
  );
}

/** What a move at `cell` would remove: nothing, if it is empty or alone. */
export function removableAt(cells: readonly number[], width: number, cell: number): number[] {
  const group = cells[cell] === EMPTY ? [] : groupAt(cells, width, cell);
  return group.length > 1 ? group : [];
}

export function removableGroups(cells: readonly number[], width: number): number[][] {
  const seen = new Set<number>();
  return cells.flatMap((_, cell) => {
    const group = seen.has(cell) ? [] : removableAt(cells, width, cell);
    group.forEach((each) => seen.add(each));
    return group.length ? [group] : [];
  });
}

export function without(columns: Columns, group: readonly number[], { width, height }: Size): Columns {
  return columns
    .map((column, x) => column.filter((_, level) => !group.includes((height - 1 - level) * width + x)))
    .filter((column) => column.length > 0);
}

/** A full board that can be emptied, since it is built by playing backwards. Colours count from 1. */
export function clearableColumns(size: Size, colours: number, chance: Chance): Columns {
  for (;;) {
    let columns: Columns | undefined = firstGroup(size, colours, chance);
    for (let left = Math.floor((size.width * size.height) / 2) - 1; columns && left > 0; left--) {
      columns = withDomino(columns, size, colours, chance);
    }
    if (columns) return columns;
  }
}

function firstGroup({ width, height }: Size, colours: number, chance: Chance): Columns {
  const colour = 1 + chance.index(colours);
  const tiles = range(2 + ((width * height) % 2)).map(() => colour);
  return chance.index(2) === 0 ? [tiles] : tiles.map((tile) => [tile]);
}

/** Where half of a domino goes: into a column at a level, or into a new column that opens at `x`. */
interface Slot {
  readonly x: number;
  readonly level: number;
  readonly opens: boolean;
}

function withDomino(columns: Columns, size: Size, colours: number, chance: Chance): Columns | undefined {
  const places = dominoPlaces(columns, size);
  while (places.length > 0) {
    const slots = at(places.splice(chance.index(places.length), 1), 0);
    const grown = columns.map((column) => [...column]);
    for (const { x, level, opens } of slots) {
      if (opens) grown.splice(x, 0, []);
      at(grown, x).splice(level, 0, EMPTY);
    }
    const touched = slots.flatMap(({ x, level }) => [
      grown[x - 1]?.[level],
      grown[x + 1]?.[level],
      grown[x]?.[level - 1],
      grown[x]?.[level + 1],
    ]);
    const free = range(colours + 1).filter((colour) => colour !== EMPTY && !touched.includes(colour));
    if (free.length === 0 || !canFill(grown, size)) continue;
    const colour = choose(free, chance);
    for (const { x, level } of slots) at(grown, x)[level] = colour;
    return grown;
  }
  return undefined;
}

function dominoPlaces(columns: Columns, { width, height }: Size): Slot[][] {
  const places: Slot[][] = [];
  const into = (x: number, level: number): Slot => ({ x, level, opens: false });
  const opening = (x: number): Slot => ({ x, level: 0, opens: true });
  const hasRoom = (x: number, tiles: number): boolean => (columns[x]?.length ?? height) + tiles <= height;
  const spare = width - columns.length;
  for (const x of range(columns.length + 1)) {
    if (spare > 0) places.push([opening(x), into(x, 1)]);
    if (spare > 1) places.push([opening(x), opening(x + 1)]);
    if (spare > 0 && hasRoom(x, 1)) places.push([opening(x), into(x + 1, 0)], [into(x, 0), opening(x + 1)]);
    for (let level = 0; hasRoom(x, 1) && level <= at(columns, x).length; level++) {
      if (hasRoom(x, 2)) places.push([into(x, level), into(x, level + 1)]);
      if (hasRoom(x + 1, 1) && level <= at(columns, x + 1).length)
        places.push([into(x, level), into(x + 1, level)]);
    }
  }
  return places;
}

/** Dominoes cannot fill an odd space between full columns, unless a new column of odd height opens there. */
function canFill(columns: Columns, { width, height }: Size): boolean {
  let [oddSpaces, space] = [0, 0];
  for (const length of [...columns.map((column) => column.length), height]) {
    if (length < height) space += height - length;
    else [oddSpaces, space] = [oddSpaces + (space % 2), 0];
  }
  return oddSpaces <= (height % 2) * (width - columns.length);
}
