import type { Group, Rect, Shape } from './drawing';
import type { Seat, Viewer } from './game';
import { group, label, rect } from './kit';
import { colourOf, SEATS } from './two-seats';
import { seatTitle } from './words';

const MARGIN = 16;
const GAP = 8;

/** The outline of what a drawing says of one seat. It is heavier while that seat is to act. */
export function plate(width: number, height: number, isToAct: boolean): Rect {
  return rect(0, 0, width, height, {
    radius: 10,
    stroke: isToAct ? 'ink' : 'line',
    strokeWidth: isToAct ? 1.5 : 1,
  });
}

/** Both seats, side by side across the top of a drawing. `piece` is centred on the origin. */
export function nameplates(
  { viewer, mover }: { readonly viewer: Viewer; readonly mover: Seat | null },
  span: number,
  piece: (seat: Seat) => Shape[],
): Group[] {
  const width = (span - 2 * MARGIN - GAP) / 2;
  return SEATS.map((seat) => {
    const isMoving = seat === mover;
    const shapes = [
      plate(width, 40, isMoving),
      group(22, 20, piece(seat)),
      label(42, 20, seatTitle(seat, viewer), { anchor: 'start' }),
      ...(isMoving ? [label(width - 12, 20, 'to move', { size: 14, anchor: 'end', fill: 'muted' })] : []),
    ];
    return group(MARGIN + seat * (width + GAP), 12, shapes, { key: `seat-${seat}` });
  });
}

/** Both seats' totals, side by side, 72 units high. `note` stands beside a total. */
export function scoreboard(
  { viewer, toAct }: { readonly viewer: Viewer; readonly toAct: readonly Seat[] },
  { x, y, span }: { x: number; y: number; span: number },
  totals: readonly number[],
  note: (seat: Seat) => string,
): Group[] {
  const width = (span - 8) / 2;
  return totals.map((total, seat) => {
    const isChoosing = toAct.includes(seat);
    const status = isChoosing ? 'choosing' : 'ready';
    const shapes = [
      plate(width, 72, isChoosing),
      label(14, 20, seatTitle(seat, viewer), { anchor: 'start' }),
      ...(toAct.length ? [label(width - 14, 20, status, { size: 14, anchor: 'end', fill: 'muted' })] : []),
      label(14, 49, String(total), { size: 28, anchor: 'start', bold: true, fill: colourOf(seat) }),
      label(width - 14, 51, note(seat), { size: 15, anchor: 'end' }),
    ];
    return group(x + seat * (span - width), y, shapes, { key: `seat-${seat}` });
  });
}
