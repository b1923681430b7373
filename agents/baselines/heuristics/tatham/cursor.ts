import type { Action, Game } from '../../../../games/core/game';
import { placeOf, type Place, type Size } from '../../../../games/core/grid';

export function usesKeys({ options }: Game): boolean {
  return options.actions === 'cursor';
}

/** The first of the cells that the cursor reaches soonest. It stays so as the cursor heads for it. */
export function nearest(cells: readonly number[], cursor: Place, size: Size, wraps = false): Place {
  const gap = (offset: number, lap: number): number =>
    Math.min(Math.abs(offset), wraps ? lap - Math.abs(offset) : lap);
  const distance = ({ x, y }: Place): number =>
    gap(x - cursor.x, size.width) + gap(y - cursor.y, size.height);
  return cells.map((cell) => placeOf(size, cell)).reduce((a, b) => (distance(b) < distance(a) ? b : a));
}

/** The next key on a shortest way to press `key` at `target`. `wrapping` is the grid, if the cursor wraps round it. */
export function steer(cursor: Place, target: Place, key: Action = 'select', wrapping?: Size): Action {
  if (cursor.x !== target.x) return isForwards(target.x - cursor.x, wrapping?.width) ? 'right' : 'left';
  if (cursor.y !== target.y) return isForwards(target.y - cursor.y, wrapping?.height) ? 'down' : 'up';
  return key;
}

function isForwards(offset: number, lap = Infinity): boolean {
  return Math.abs(offset) <= lap / 2 ? offset > 0 : offset < 0;
}
