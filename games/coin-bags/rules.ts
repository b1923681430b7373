import { between, choose, shuffle, type Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { at, range, sum } from '../core/lists';
import { winFor } from '../core/two-seats';

/** The least and the greatest percentage of all coins that a lone seat draws. */
export const SOLO_SHARE = [50, 70] as const;

export type Coins = readonly number[];

export interface Settings {
  readonly seats: number;
  readonly minBags: number;
  readonly maxBags: number;
  readonly maxCoins: number;
  readonly maxValue: number;
  /** Left out, it follows from the number of coins. */
  readonly picks: number | undefined;
}

interface Draw {
  readonly bag: number;
  readonly coin: number;
}

interface Table {
  readonly seats: number;
  /** Of all seats together. */
  readonly picks: number;
  /** What the bags held at the start. Sorted within and across bags, so that the order tells nothing. */
  readonly contents: readonly Coins[];
  readonly draws: readonly Draw[];
}

export interface BagsState extends Table {
  /** By bag, in the order in which its coins will come out. */
  readonly left: readonly Coins[];
}

export interface BagsView extends Table {
  readonly viewer: Viewer;
  readonly isEmpty: readonly boolean[];
  /** For the omniscient alone. */
  readonly left: readonly Coins[] | null;
}

export function setup(settings: Settings, chance: Chance): BagsState {
  const { seats, minBags, maxBags, maxCoins, maxValue, picks } = settings;
  const count = between(Math.max(minBags, Math.ceil((picks ?? 0) / maxCoins)), maxBags, chance);
  let sizes = range(count).map(() => between(1, maxCoins, chance));
  while (sum(sizes) < (picks ?? 0)) {
    const roomy = sizes.flatMap((size, bag) => (size < maxCoins ? [bag] : []));
    const bag = choose(roomy, chance);
    sizes = sizes.with(bag, at(sizes, bag) + 1);
  }
  // Bags and coins are drawn alike and independently, so both are shuffled already.
  const bags = sizes.map((size) => range(size).map(() => between(1, maxValue, chance)));
  return stateOf(bags, seats, picks ?? usualPicks(seats, sum(sizes), chance));
}

function usualPicks(seats: number, coins: number, chance: Chance): number {
  return seats === 1 ? Math.floor((coins * between(...SOLO_SHARE, chance)) / 100) : coins - (coins % 2);
}

export function stateOf(bags: readonly Coins[], seats: number, picks: number): BagsState {
  const contents = bags.map((coins) => coins.toSorted((one, other) => one - other)).sort(compare);
  return { seats, picks, contents, draws: [], left: bags };
}

function compare(one: Coins, other: Coins): number {
  if (one.length !== other.length) return one.length - other.length;
  return one.map((coin, index) => coin - at(other, index)).find((gap) => gap !== 0) ?? 0;
}

export function toAct({ seats, picks, draws }: Table): Seat[] {
  return draws.length < picks ? [draws.length % seats] : [];
}

export function apply(state: BagsState, _seat: Seat, action: Action): BagsState {
  const bag = Number(action);
  const coins = at(state.left, bag);
  const draws = [...state.draws, { bag, coin: at(coins, 0) }];
  return { ...state, draws, left: state.left.with(bag, coins.slice(1)) };
}

export function scoresOf({ seats, draws }: Table): number[] {
  return range(seats).map((seat) => sum(draws.map(({ coin }, turn) => (turn % seats === seat ? coin : 0))));
}

export function drawnFrom({ draws }: Table, bag: number): Coins {
  return draws.filter((draw) => draw.bag === bag).map(({ coin }) => coin);
}

export function outcome(table: Table): Outcome | undefined {
  if (table.draws.length < table.picks) return undefined;
  const [first = 0, second] = scoresOf(table);
  if (second === undefined) return { returns: [first], reason: `The coins drawn are worth ${first}.` };
  if (first === second) return { returns: [0, 0], reason: `The seats tied at ${first} each.` };
  return first > second
    ? winFor(0, `Seat 0 won by ${first} to ${second}.`)
    : winFor(1, `Seat 1 won by ${second} to ${first}.`);
}

export function view({ seats, picks, contents, draws, left }: BagsState, viewer: Viewer): BagsView {
  const isEmpty = left.map((coins) => coins.length === 0);
  return { viewer, seats, picks, contents, draws, isEmpty, left: viewer === 'omniscient' ? left : null };
}

export function legalActions(seen: BagsView): Action[] {
  if (toAct(seen)[0] !== seen.viewer) return [];
  return seen.isEmpty.flatMap((isEmpty, bag) => (isEmpty ? [] : [String(bag)]));
}

/** The state in which the bags still hold these coins, in an order left to chance. */
export function refilled(table: Table, left: readonly Coins[], chance: Chance): BagsState {
  const { seats, picks, contents, draws } = table;
  return { seats, picks, contents, draws, left: left.map((coins) => shuffle(coins, chance)) };
}
