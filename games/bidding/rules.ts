import { between, type Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { at, range } from '../core/lists';
import { actorOf, guessPending, resealed, sealedView, undecided } from '../core/sealed';
import type { Pending, SealedView } from '../core/sealed';
import { higherTotalWins, leaderOf } from '../core/two-seats';

export const VALUES = { min: 10, max: 100 };

/** Which of the two bids the winner pays. */
export type Pricing = 'own' | 'losing';

export interface Options {
  readonly pricing: Pricing;
  readonly funds: number;
  readonly items: number;
}

/** All that is public. */
export interface Auction {
  readonly pricing: Pricing;
  /** Of the items, in the order of sale. */
  readonly values: readonly number[];
  /** Of each finished round, by seat. */
  readonly bids: readonly (readonly number[])[];
  /** Left, by seat. */
  readonly funds: readonly number[];
  /** The value won, by seat. */
  readonly totals: readonly number[];
}

export interface State {
  readonly auction: Auction;
  readonly pending: Pending<number>;
}

export interface View extends SealedView<number> {
  readonly auction: Auction;
}

export function setup({ pricing, funds, items }: Options, chance: Chance): State {
  const values = range(items).map(() => between(VALUES.min, VALUES.max, chance));
  return {
    auction: { pricing, values, bids: [], funds: [funds, funds], totals: [0, 0] },
    pending: [null, null],
  };
}

export function itemsLeft({ values, bids }: Auction): number {
  return values.length - bids.length;
}

export function priceOf(pricing: Pricing, bids: readonly number[]): number {
  return (pricing === 'own' ? Math.max : Math.min)(at(bids, 0), at(bids, 1));
}

/** The auction once the next item has gone for these bids. */
export function sell({ pricing, values, bids, funds, totals }: Auction, round: readonly number[]): Auction {
  const winner = leaderOf(round);
  return {
    pricing,
    values,
    bids: [...bids, round],
    funds: funds.map((left, seat) => (seat === winner ? left - priceOf(pricing, round) : left)),
    totals: totals.map((total, seat) => (seat === winner ? total + at(values, bids.length) : total)),
  };
}

export function toAct({ auction, pending }: State): Seat[] {
  return itemsLeft(auction) > 0 ? undecided(pending) : [];
}

export function apply({ auction, pending }: State, seat: Seat, action: Action): State {
  const chosen = pending.with(seat, Number(action));
  if (!chosen.every((bid) => bid !== null)) return { auction, pending: chosen };
  return { auction: sell(auction, chosen), pending: [null, null] };
}

export function outcome({ auction }: { auction: Auction }): Outcome | undefined {
  return itemsLeft(auction) > 0 ? undefined : higherTotalWins(auction.totals);
}

export function view(state: State, viewer: Viewer): View {
  return { ...sealedView(viewer, toAct(state), state.pending), auction: state.auction };
}

export function bidsUpTo(funds: number): Action[] {
  return range(funds + 1).map(String);
}

export function legalActions(seen: View): Action[] {
  const seat = actorOf(seen);
  return seat === undefined ? [] : bidsUpTo(at(seen.auction.funds, seat));
}

export function sampleState(seen: View, chance: Chance): State {
  return { auction: seen.auction, pending: guessPending(seen, (seat) => anyBid(seen.auction, seat, chance)) };
}

export function redeal({ auction, pending }: State, viewer: Seat | 'spectator', chance: Chance): State {
  return { auction, pending: resealed(pending, viewer, (seat) => anyBid(auction, seat, chance)) };
}

export function anyBid({ funds }: Auction, seat: Seat, chance: Chance): number {
  return between(0, at(funds, seat), chance);
}
