import type { Chance } from '../core/chance';
import type { Action, Seat, Viewer } from '../core/game';
import { at, sum } from '../core/lists';
import { ANTE, currentRound, facesBet, isFolded, isRoundOver, nextSeat, winnings } from './hand';
import type { Hand, Rank } from './hand';

export interface Variant {
  /** Lowest first. */
  readonly deck: readonly Rank[];
  /** The size of a bet or raise in each round. */
  readonly bets: readonly number[];
  /** Whether a round's bet may be raised, once. */
  readonly hasRaise: boolean;
  readonly hands: number;
}

export interface PokerState {
  readonly variant: Variant;
  /** The hands before this one, oldest first. */
  readonly past: readonly Hand[];
  /** Gives way to the next as soon as it ends, so only the last of a match is ever found finished here. */
  readonly hand: Hand;
}

export interface PokerView extends PokerState {
  readonly viewer: Viewer;
}

export function setup(variant: Variant, chance: Chance): PokerState {
  return { variant, past: [], hand: newHand(variant, 0, chance) };
}

export function isOver({ hand }: PokerState): boolean {
  return isRoundOver(hand);
}

export function toAct(state: PokerState): Seat[] {
  return isOver(state) ? [] : [nextSeat(state.hand)];
}

export function legalActions(view: PokerView): Action[] {
  const { variant, hand, viewer } = view;
  if (isOver(view) || nextSeat(hand) !== viewer) return [];
  if (!facesBet(hand)) return ['check', 'bet'];
  return variant.hasRaise && currentRound(hand).at(-1) === 'bet'
    ? ['fold', 'call', 'raise']
    : ['fold', 'call'];
}

/** The chips that an action of the seat to act adds to the pot. */
export function costOf({ variant, hand }: PokerState, action: Action): number {
  if (action === 'check' || action === 'fold') return 0;
  return at(variant.bets, hand.rounds.length - 1) * (action === 'raise' ? 2 : 1);
}

/** The most that a seat can put in the pot of one hand. */
export function maxStake({ bets, hasRaise }: Variant): number {
  return ANTE + sum(bets) * (hasRaise ? 2 : 1);
}

export function apply(state: PokerState, seat: Seat, action: Action, chance: Chance): PokerState {
  const { variant, past } = state;
  const hand = afterAction(state, seat, action);
  if (!isRoundOver(hand)) return { variant, past, hand };
  const hasRoundLeft = hand.rounds.length < variant.bets.length;
  if (hasRoundLeft && !isFolded(hand)) {
    const board = drawCard(variant, hand.cards, chance);
    return { variant, past, hand: { ...hand, board, rounds: [...hand.rounds, []] } };
  }
  if (past.length + 1 === variant.hands) return { variant, past, hand };
  // The public card that a fold forestalled is burnt, so that later hands get the same cards whatever is played.
  if (hasRoundLeft) drawCard(variant, hand.cards, chance);
  return { variant, past: [...past, hand], hand: newHand(variant, 1 - hand.opener, chance) };
}

/** Each seat's chips from the hands that have ended. */
export function earned(state: PokerState): number[] {
  const first = state.past.reduce(
    (chips, hand) => chips + at(winnings(hand), 0),
    isOver(state) ? at(winnings(state.hand), 0) : 0,
  );
  // Plain negation would give -0.
  return [first, 0 - first];
}

export function view(state: PokerState, viewer: Viewer): PokerView {
  const { variant, past, hand } = state;
  if (viewer === 'omniscient' || isOver(state)) return { viewer, variant, past, hand };
  const concealed = ({ opener, cards, board, rounds, stakes }: Hand): Hand => ({
    opener,
    cards: cards.map((card, seat) => (seat === viewer ? card : null)),
    board,
    rounds,
    stakes,
  });
  return {
    viewer,
    variant,
    past: past.map((each) => (isFolded(each) ? concealed(each) : each)),
    hand: concealed(hand),
  };
}

export function sampleState({ variant, past, hand }: PokerState, chance: Chance): PokerState {
  return {
    variant,
    past: past.map((each) => deal(variant, each, chance)),
    hand: deal(variant, hand, chance),
  };
}

export function redeal({ variant, past, hand }: PokerState, viewer: Viewer, chance: Chance): PokerState {
  const again = (each: Hand): Hand => {
    const wasShown = isRoundOver(each) && !isFolded(each);
    const cards = each.cards.map((card, seat) => (wasShown || seat === viewer ? card : null));
    return deal(variant, { ...each, cards }, chance);
  };
  return { variant, past: past.map(again), hand: again(hand) };
}

function newHand(variant: Variant, opener: Seat, chance: Chance): Hand {
  const first = chance.pick(variant.deck);
  const cards = [first, drawCard(variant, [first], chance)];
  return { opener, cards, board: null, rounds: [[]], stakes: [ANTE, ANTE] };
}

function afterAction(state: PokerState, seat: Seat, action: Action): Hand {
  const { opener, cards, board, rounds, stakes } = state.hand;
  return {
    opener,
    cards,
    board,
    rounds: rounds.map((round, index) => (index === rounds.length - 1 ? [...round, action] : round)),
    stakes: stakes.map((stake, owner) => (owner === seat ? stake + costOf(state, action) : stake)),
  };
}

/** Fills in the unknown cards, in seat order. */
function deal(variant: Variant, hand: Hand, chance: Chance): Hand {
  const cards = [...hand.cards];
  for (const seat of cards.keys()) cards[seat] ??= drawCard(variant, [...cards, hand.board], chance);
  return { ...hand, cards };
}

function drawCard({ deck }: Variant, dealt: readonly (Rank | null)[], chance: Chance): Rank {
  const left = [...deck];
  for (const card of dealt) if (card) left.splice(left.indexOf(card), 1);
  return chance.pick(left);
}
