import { shuffle, type Chance } from '../core/chance';
import type { Group, Shape } from '../core/drawing';
import { placeOf, type Size } from '../core/grid';
import { group, label, path, rect } from '../core/kit';
import { at, range } from '../core/lists';
import { CELL, type Verdict } from './puzzle';

/** What Fifteen, Sixteen and Twiddle share. Tile n belongs in cell n - 1. */
export interface TileBoard {
  readonly size: Size;
  readonly tiles: readonly number[];
}

export const IN_ORDER: Verdict = { isSolved: true, reason: 'The tiles are in order.' };

export function orderedTiles({ width, height }: Size): number[] {
  return range(width * height).map((cell) => cell + 1);
}

export function isHome(tile: number, cell: number): boolean {
  return tile === cell + 1;
}

/** Uniform over the orders that `fits` accepts. */
export function shuffledTiles(size: Size, fits: (tiles: number[]) => boolean, chance: Chance): number[] {
  for (;;) {
    const tiles = shuffle(orderedTiles(size), chance);
    if (fits(tiles)) return tiles;
  }
}

/** 0 for an even permutation, and 1 for an odd one. */
export function parityOf(tiles: readonly number[]): number {
  return tiles.flatMap((tile, cell) => tiles.slice(0, cell).filter((earlier) => earlier > tile)).length % 2;
}

export function tray({ width, height }: Size): Shape {
  return rect(-1, -1, width * CELL + 2, height * CELL + 2, {
    radius: 7,
    fill: 'panel',
    stroke: 'line',
    strokeWidth: 0.6,
  });
}

interface Face {
  readonly text: string;
  readonly isPlaced: boolean;
  /** By the last move. */
  readonly wasMoved: boolean;
}

/** Keyed so that it glides. It is dark in its place and light elsewhere, and shows its top if it can `rotate`. */
export function drawTile(
  { size, tiles }: TileBoard,
  cell: number,
  face: Face,
  traits: Pick<Group, 'action' | 'label' | 'rotate'> = {},
): Group {
  const { x, y } = placeOf(size, cell);
  const side = CELL - 4;
  const corner = -side / 2;
  const ink = face.isPlaced ? 'paper' : 'black';
  const shapes = [
    rect(corner, corner, side, side, {
      radius: 5,
      fill: face.isPlaced ? 'navy' : 'paper',
      stroke: 'grey',
      strokeWidth: 0.5,
    }),
    ...(face.wasMoved
      ? [rect(corner + 3, corner + 3, side - 6, side - 6, { radius: 3, stroke: 'orange', dashed: true })]
      : []),
    label(0, 0, face.text, { size: 18, bold: true, fill: ink }),
    ...(traits.rotate === undefined ? [] : [path('M0-17L4-11H-4Z', { fill: ink })]),
  ];
  const key = `tile-${at(tiles, cell)}`;
  return group((x + 0.5) * CELL, (y + 0.5) * CELL, shapes, {
    key,
    label: `Tile ${face.text} at ${x} ${y}`,
    ...traits,
  });
}
