import { beside, DIRECTIONS, isInside, wrap, type Direction, type Place } from '../core/grid';
import type { Frame, Keys, Press } from './puzzle';

export type Key = Direction | 'select' | 'select2';

export function keysOf<Board>(keys: Keys<Board>): Key[] {
  return [...DIRECTIONS, ...(['select', 'select2'] as const).filter((key) => key in keys)];
}

export function press<Board>(
  { puzzle: { keys }, size }: Frame<Board>,
  board: Board,
  place: Place,
  key: Key,
): Press {
  if (key === 'select' || key === 'select2') return { move: keys[key]?.(board, place) };
  if (keys.arrow) return keys.arrow(board, place, key);
  const next = beside(place, key);
  if (keys.cursor?.wraps) {
    const cursor = wrap(size, next);
    return cursor.x === place.x && cursor.y === place.y ? {} : { cursor };
  }
  const overhang = (keys.cursor?.span ?? 1) - 1;
  const room = { width: size.width - overhang, height: size.height - overhang };
  return isInside(room, next) ? { cursor: next } : {};
}
