import type { Text } from './drawing';
import { placeOf, type Cell } from './grid';
import { label } from './kit';
import { range } from './lists';

// For square boards, of `size` rows and columns.

/** On a board drawn from the origin, with cells `pitch` units apart. */
export function centreOf(size: number, pitch: number, cell: Cell): [x: number, y: number] {
  const { x, y } = placeOf(size, cell);
  return [(x + 0.5) * pitch, (y + 0.5) * pitch];
}

/** The columns' numbers above a board and the rows' to its left, `offset` units from its edge. */
export function indexLabels(
  size: number,
  { x, y, side }: { x: number; y: number; side: number },
  offset = 14,
): Text[] {
  const style = { size: 15, fill: 'muted' } as const;
  return range(size).flatMap((index) => {
    const along = ((index + 0.5) * side) / size;
    return [
      label(x + along, y - offset, String(index), style),
      label(x - offset, y + along, String(index), style),
    ];
  });
}
