import type { Action, Seat } from '../core/game';
import { at } from '../core/lists';
import { leaderOf, SEATS } from '../core/two-seats';

export const ANTE = 1;
/** Lowest first. */
export const RANKS = ['9', 'T', 'J', 'Q', 'K'] as const;
export type Rank = (typeof RANKS)[number];

/** One hand, as it was dealt or as a viewer knows it. */
export interface Hand {
  /** Acts first in each round, after which the seats alternate. */
  readonly opener: Seat;
  /** By seat; null where a viewer may not look. */
  readonly cards: readonly (Rank | null)[];
  /** The public card, which is dealt between the rounds. */
  readonly board: Rank | null;
  /** The actions of each betting round that has begun. */
  readonly rounds: readonly (readonly Action[])[];
  /** The chips that each seat has put in the pot, its ante included. */
  readonly stakes: readonly number[];
}

/** A card that the caller knows to be in sight. */
export function cardOf({ cards }: Hand, seat: Seat): Rank {
  const card = cards[seat];
  if (!card) throw new Error(`The card of Seat ${seat} is hidden.`);
  return card;
}

export function currentRound({ rounds }: Hand): readonly Action[] {
  return at(rounds, rounds.length - 1);
}

/** Who makes the move with this index in a round. */
export function seatAt({ opener }: Hand, index: number): Seat {
  return (opener + index) % 2;
}

/** Whose turn it is, or would be if the round went on. */
export function nextSeat(hand: Hand): Seat {
  return seatAt(hand, currentRound(hand).length);
}

export function facesBet(hand: Hand): boolean {
  const last = currentRound(hand).at(-1);
  return last === 'bet' || last === 'raise';
}

export function isRoundOver(hand: Hand): boolean {
  return currentRound(hand).length >= 2 && !facesBet(hand);
}

export function isFolded(hand: Hand): boolean {
  return currentRound(hand).at(-1) === 'fold';
}

/** What each seat won in a finished hand. A fold needs no cards, so any viewer can tell. */
export function winnings(hand: Hand): number[] {
  const winner = winnerOf(hand);
  if (winner === undefined) return [0, 0];
  const chips = at(hand.stakes, 1 - winner);
  return winner === 0 ? [chips, -chips] : [-chips, chips];
}

/** Of a finished hand. Nobody wins a split pot. */
export function winnerOf(hand: Hand): Seat | undefined {
  if (isFolded(hand)) return nextSeat(hand);
  return leaderOf(SEATS.map((seat) => strength(cardOf(hand, seat), hand.board)));
}

/** The greater wins a showdown. */
export function strength(card: Rank, board: Rank | null): number {
  return card === board ? RANKS.length : RANKS.indexOf(card);
}
