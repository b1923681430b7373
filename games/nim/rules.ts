import { between, type Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { at, range, upTo } from '../core/lists';
import { winFor } from '../core/two-seats';

/** In Expanding Nim, the limit on the first move and after a reset. */
export const OPENING_LIMIT = 3;

/** What a seat may take is set by its own cards, by cards that both share, or by a limit that grows. */
export type Variant = 'card' | 'shared' | 'expanding';

export interface Settings {
  readonly variant: Variant;
  /** The pile is drawn from this range, ends included. */
  readonly stones: readonly [number, number];
  /** The highest card, where it does not follow from the pile. */
  readonly cards?: number;
  readonly resets?: number;
}

interface Pile {
  readonly startingStones: number;
  readonly stones: number;
  /** Whose turn it is, or would be if play went on. */
  readonly mover: Seat;
}

export interface CardState extends Pile {
  readonly highestCard: number;
  /** Unspent cards, lowest first: a hand for each seat, or just one that both share. */
  readonly hands: readonly (readonly number[])[];
}

export interface ExpandingState extends Pile {
  readonly largestTake: number;
  /** On this move. */
  readonly limit: number;
  readonly startingResets: number;
  /** Unspent, by seat. */
  readonly resets: readonly number[];
}

export type NimState = CardState | ExpandingState;
export type NimView = NimState & { readonly viewer: Viewer };

export function setup(
  { variant, stones: [min, max], cards, resets = 0 }: Settings,
  chance: Chance,
): NimState {
  const stones = between(min, max, chance);
  const pile = { startingStones: stones, stones, mover: 0 };
  if (variant === 'expanding')
    return {
      ...pile,
      largestTake: 0,
      limit: OPENING_LIMIT,
      startingResets: resets,
      resets: [resets, resets],
    };
  const highestCard = cards ?? fewestCards(variant, stones) + chance.index(2);
  return { ...pile, highestCard, hands: range(variant === 'card' ? 2 : 1).map(() => upTo(highestCard)) };
}

/** Two hands add up to the pile or more, and a shared one to more than the pile. */
function fewestCards(variant: Variant, stones: number): number {
  const needed = variant === 'card' ? stones : 2 * stones + 1;
  let cards = 1;
  while (cards * (cards + 1) < needed) cards++;
  return cards;
}

/** Takes grow by at most 1 a move, so the pile bounds them. */
function largestPossibleTake(stones: number): number {
  let take = Math.min(OPENING_LIMIT, stones);
  for (let left = stones - take; left > take; left -= take) take++;
  return take;
}

export function allActions({ variant, stones: [, max], cards, resets }: Settings): Action[] {
  const highest =
    variant === 'expanding' ? largestPossibleTake(max) : (cards ?? fewestCards(variant, max) + 1);
  return actionsFor(upTo(highest), Boolean(resets));
}

function actionsFor(takes: readonly number[], mayReset: boolean): Action[] {
  const plain = takes.map(String);
  return mayReset ? [...plain, ...plain.map((take) => `${take} reset`)] : plain;
}

export function readAction(action: Action): { take: number; isReset: boolean } {
  return { take: parseInt(action, 10), isReset: action.endsWith('reset') };
}

/** Which of the hands a seat plays from. */
export function handIndex({ hands }: CardState, seat: Seat): number {
  return seat % hands.length;
}

/** The mover's actions. None once play is over. */
export function movesOf(state: NimState): Action[] {
  const { stones, mover } = state;
  if ('limit' in state) return actionsFor(upTo(Math.min(state.limit, stones)), at(state.resets, mover) > 0);
  return at(state.hands, handIndex(state, mover))
    .filter((card) => card <= stones)
    .map(String);
}

export function toAct(state: NimState): Seat[] {
  return movesOf(state).length > 0 ? [state.mover] : [];
}

export function apply(state: NimState, seat: Seat, action: Action): NimState {
  const { take, isReset } = readAction(action);
  const [stones, mover] = [state.stones - take, 1 - seat];
  if ('limit' in state) {
    const largestTake = Math.max(state.largestTake, take);
    const resets = state.resets.with(seat, at(state.resets, seat) - Number(isReset));
    return { ...state, stones, mover, largestTake, limit: isReset ? OPENING_LIMIT : largestTake + 1, resets };
  }
  const index = handIndex(state, seat);
  const hand = at(state.hands, index).filter((card) => card !== take);
  return { ...state, stones, mover, hands: state.hands.with(index, hand) };
}

/** An empty pile leaves no move either, so whoever moved last wins. */
export function outcome(state: NimState): Outcome | undefined {
  if (movesOf(state).length > 0) return undefined;
  const { stones, mover } = state;
  const reason =
    stones === 0
      ? `Seat ${1 - mover} took the last stone and won.`
      : `Seat ${mover} had no card to play, so Seat ${1 - mover} won.`;
  return winFor(1 - mover, reason);
}

export function view(state: NimState, viewer: Viewer): NimView {
  return { viewer, ...sampleState(state) };
}

export function legalActions(seen: NimView): Action[] {
  return seen.viewer === seen.mover ? movesOf(seen) : [];
}

export function sampleState(seen: NimState): NimState {
  const pile = { startingStones: seen.startingStones, stones: seen.stones, mover: seen.mover };
  return 'limit' in seen
    ? {
        ...pile,
        largestTake: seen.largestTake,
        limit: seen.limit,
        startingResets: seen.startingResets,
        resets: seen.resets,
      }
    : { ...pile, highestCard: seen.highestCard, hands: seen.hands };
}
