import type { Seat, Viewer } from './game';

// Wording that the games' text and drawings share.

export function signed(value: number): string {
  return value > 0 ? `+${value}` : String(value);
}

/** For a noun whose plural adds an s. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function seatTitle(seat: Seat, viewer: Viewer): string {
  return `Seat ${seat}${seat === viewer ? ' (you)' : ''}`;
}

/** The line that opens a description. One who watches gets none. */
export function youAre(viewer: Viewer): string[] {
  return typeof viewer === 'number' ? [`You are Seat ${viewer}.`] : [];
}
