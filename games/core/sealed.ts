import type { Seat, Viewer } from './game';
import { SEATS } from './two-seats';

// For games in which two seats each seal a move, and both are opened together.

/** By seat; null until chosen and, in a view, wherever the viewer may not know it. */
export type Pending<Move> = readonly (Move | null)[];

export interface SealedView<Move> {
  readonly viewer: Viewer;
  readonly toAct: readonly Seat[];
  readonly pending: Pending<Move>;
}

export function undecided(pending: Pending<unknown>): Seat[] {
  return SEATS.filter((seat) => pending[seat] === null);
}

export function mayKnow(viewer: Viewer, seat: Seat): boolean {
  return viewer === seat || viewer === 'omniscient';
}

export function sealedView<Move>(viewer: Viewer, toAct: Seat[], pending: Pending<Move>): SealedView<Move> {
  return { viewer, toAct, pending: pending.map((move, seat) => (mayKnow(viewer, seat) ? move : null)) };
}

/** The viewer's seat, if it is to act. */
export function actorOf({ viewer, toAct }: SealedView<unknown>): Seat | undefined {
  return toAct.find((seat) => seat === viewer);
}

/** The pending moves, with those that the viewer cannot see drawn by `guess`. */
export function guessPending<Move>(view: SealedView<Move>, guess: (seat: Seat) => Move): Pending<Move> {
  return view.pending.map((move, seat) => (view.toAct.includes(seat) ? null : (move ?? guess(seat))));
}

/** For `redeal`: the moves that the viewer may not know, drawn again by `guess`. */
export function resealed<Move>(
  pending: Pending<Move>,
  viewer: Viewer,
  guess: (seat: Seat) => Move,
): Pending<Move> {
  return pending.map((move, seat) => (move === null || mayKnow(viewer, seat) ? move : guess(seat)));
}

/** Where each seat stands in a round that is still open, a sentence each. */
export function progress<Move>({ toAct, pending }: SealedView<Move>, name: (move: Move) => string): string[] {
  return pending.map((move, seat) => {
    if (toAct.includes(seat)) return `Seat ${seat} has yet to choose.`;
    return `Seat ${seat} has chosen ${move === null ? '' : `${name(move)} `}in secret.`;
  });
}
