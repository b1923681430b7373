import type { Colour } from './drawing';
import type { Outcome, Seat } from './game';
import { at } from './lists';

// What games of one seat against another have in common.

export const SEATS: readonly Seat[] = [0, 1];

export function winFor(winner: Seat, reason: string): Outcome {
  return { returns: winner === 0 ? [1, -1] : [-1, 1], reason };
}

/** The seat with the higher number; none if they are equal. */
export function leaderOf(numbers: readonly number[]): Seat | undefined {
  const lead = at(numbers, 0) - at(numbers, 1);
  return lead === 0 ? undefined : Number(lead < 0);
}

export function higherTotalWins(totals: readonly number[]): Outcome {
  const winner = leaderOf(totals);
  const score = `${Math.max(...totals)} to ${Math.min(...totals)}`;
  if (winner === undefined) return { returns: [0, 0], reason: `A draw, ${score}.` };
  return winFor(winner, `Seat ${winner} wins, ${score}.`);
}

export function colourOf(seat: Seat): Colour {
  return seat === 0 ? 'accent' : 'rival';
}
