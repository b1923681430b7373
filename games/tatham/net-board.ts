import type { Chance } from '../core/chance';
import type { Size } from '../core/grid';
import { at, range } from '../core/lists';

export interface Plane extends Size {
  readonly wraps: boolean;
}

/** Row by row, each cell's set of sides as bits: 1 is up, 2 right, 4 down and 8 left. */
export interface Network {
  readonly arms: readonly number[];
  readonly barriers: readonly number[];
}

export const [UP, RIGHT, DOWN, LEFT] = [1, 2, 4, 8];
export const SIDES = [UP, RIGHT, DOWN, LEFT];

/** Clockwise, by 0 to 3 quarters. */
export function turned(sides: number, quarters: number): number {
  return ((sides << quarters) | (sides >> (4 - quarters))) & 15;
}

export function sidesIn(sides: number): number[] {
  return SIDES.filter((side) => sides & side);
}

export function centreOf({ width, height }: Plane): number {
  return Math.floor(height / 2) * width + Math.floor(width / 2);
}

export function beyond(cell: number, side: number, { width, height, wraps }: Plane): number | undefined {
  const x = (cell % width) + Number(side === RIGHT) - Number(side === LEFT);
  const y = Math.floor(cell / width) + Number(side === DOWN) - Number(side === UP);
  if (!wraps && (x < 0 || x >= width || y < 0 || y >= height)) return undefined;
  return ((y + height) % height) * width + ((x + width) % width);
}

/** The tiles that are connected to the centre. */
export function powered({ arms, barriers }: Network, plane: Plane): Set<number> {
  const reached = new Set([centreOf(plane)]);
  for (const cell of reached) {
    for (const side of sidesIn(at(arms, cell) & ~at(barriers, cell))) {
      const next = beyond(cell, side, plane);
      if (next !== undefined && at(arms, next) & turned(side, 2)) reached.add(next);
    }
  }
  return reached;
}

export function randomNetwork(plane: Plane, barrierChance: number, chance: Chance): Network {
  const tree = spanningTree(plane, chance);
  const barriers = tree.map(() => 0);
  tree.forEach((arms, cell) => {
    for (const side of sidesIn((RIGHT | DOWN) & ~arms)) {
      const next = beyond(cell, side, plane);
      if (next !== undefined && chance.index(2 ** 32) < barrierChance * 2 ** 32)
        mark(barriers, cell, side, next);
    }
  });
  return { arms: tree.map((arms) => turned(arms, chance.index(4))), barriers };
}

function spanningTree(plane: Plane, chance: Chance): number[] {
  const arms = range(plane.width * plane.height).map(() => 0);
  const frontier = SIDES.map((side) => ({ cell: centreOf(plane), side }));
  while (frontier.length > 0) {
    const { cell, side } = at(frontier.splice(chance.index(frontier.length), 1), 0);
    const next = beyond(cell, side, plane);
    if (next === undefined || arms[next] !== 0 || sidesIn(at(arms, cell)).length === 3) continue;
    mark(arms, cell, side, next);
    frontier.push(...SIDES.map((each) => ({ cell: next, side: each })));
  }
  return arms.includes(0) ? spanningTree(plane, chance) : arms;
}

/** Marks an edge in both of its cells. */
function mark(sides: number[], cell: number, side: number, next: number): void {
  sides[cell] = at(sides, cell) | side;
  sides[next] = at(sides, next) | turned(side, 2);
}
