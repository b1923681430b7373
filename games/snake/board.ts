/** Cells are numbered row by row, from the top left. */
export type Cell = number;

export const DIRECTIONS = ['up', 'down', 'left', 'right'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const STEPS = { up: [-1, 0], down: [1, 0], left: [0, -1], right: [0, 1] } as const;

export function placeOf(size: number, cell: Cell): [row: number, column: number] {
  return [Math.floor(cell / size), cell % size];
}

/** Null beyond a wall. */
export function neighbour(size: number, cell: Cell, direction: Direction): Cell | null {
  const [row, column] = placeOf(size, cell);
  const [down, across] = STEPS[direction];
  const isInside = [row + down, column + across].every((along) => along >= 0 && along < size);
  return isInside ? cell + down * size + across : null;
}
