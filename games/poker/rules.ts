// H. W. Kuhn, "A Simplified Two-Person Poker", Contributions to the Theory of Games I, 1950.
import type { Chance } from '../core/chance';
import type { Action, Outcome, Seat, Viewer } from '../core/game';
import { at } from '../core/lists';

export const SEATS = [0, 1];
/** Lowest first. */
const RANKS = ['J', 'Q', 'K'] as const;
export type Rank = (typeof RANKS)[number];

export interface KuhnState {
  /** By seat. */
  readonly cards: readonly Rank[];
  /** The seats alternate, from seat 0. */
  readonly actions: readonly Action[];
}

export interface KuhnView {
  readonly viewer: Viewer;
  /** By seat; null where the viewer may not look. */
  readonly cards: readonly (Rank | null)[];
  readonly actions: readonly Action[];
}

/** The public part of a state or a view. */
type Betting = Pick<KuhnState, 'actions'>;

export function setup(chance: Chance): KuhnState {
  return { cards: deal([null, null], chance), actions: [] };
}

export function toAct({ actions }: Betting): Seat[] {
  const isOver = actions.length >= 2 && !facesBet({ actions });
  return isOver ? [] : [actions.length % 2];
}

export function facesBet({ actions }: Betting): boolean {
  return actions.at(-1) === 'bet';
}

export function actionsOf({ actions }: Betting, seat: Seat): Action[] {
  return actions.filter((_, index) => index % 2 === seat);
}

/** The chips that a seat has put in the pot, its ante included. */
export function stakeOf(betting: Betting, seat: Seat): number {
  return actionsOf(betting, seat).some((action) => action === 'bet' || action === 'call') ? 2 : 1;
}

export function apply({ cards, actions }: KuhnState, _seat: Seat, action: Action): KuhnState {
  return { cards, actions: [...actions, action] };
}

/** Also reads a view, which shows both cards once the hand is over. */
export function outcome(hand: KuhnState | KuhnView): Outcome | undefined {
  const [first, second] = hand.cards;
  if (toAct(hand).length > 0 || !first || !second) return undefined;
  const isFold = hand.actions.at(-1) === 'fold';
  const higher = RANKS.indexOf(first) > RANKS.indexOf(second) ? 0 : 1;
  const winner = isFold ? hand.actions.length % 2 : higher;
  const loser = 1 - winner;
  const chips = stakeOf(hand, loser);
  return {
    returns: winner === 0 ? [chips, -chips] : [-chips, chips],
    reason: isFold
      ? `Seat ${loser} folded.`
      : `Seat ${winner} won the showdown, ${hand.cards[winner]} over ${hand.cards[loser]}.`,
  };
}

export function view(state: KuhnState, viewer: Viewer): KuhnView {
  const seesAll = viewer === 'omniscient' || toAct(state).length === 0;
  const cards = SEATS.map((seat) => (seesAll || seat === viewer ? at(state.cards, seat) : null));
  return { viewer, cards, actions: state.actions };
}

export function legalActions(view: KuhnView): Action[] {
  if (toAct(view)[0] !== view.viewer) return [];
  return facesBet(view) ? ['fold', 'call'] : ['check', 'bet'];
}

export function sampleState({ cards, actions }: KuhnView, chance: Chance): KuhnState {
  return { cards: deal(cards, chance), actions };
}

export function redeal({ cards, actions }: KuhnState, viewer: Viewer, chance: Chance): KuhnState {
  const kept = cards.map((card, seat) => (seat === viewer ? card : null));
  return { cards: deal(kept, chance), actions };
}

/** Fills the gaps, in seat order, from the cards that are left. */
function deal(known: readonly (Rank | null)[], chance: Chance): Rank[] {
  const dealt: Rank[] = [];
  for (const card of known) {
    dealt.push(card ?? chance.pick(RANKS.filter((rank) => !known.includes(rank) && !dealt.includes(rank))));
  }
  return dealt;
}
