import type { Chance } from '../core/chance';
import type { Action, Seat } from '../core/game';
import { at, range } from '../core/lists';
import { readAction } from './actions';
import {
  fullDeck,
  hasTrait,
  isPlayable,
  rankOf,
  ranksOf,
  suitOf,
  without,
  type Card,
  type Trait,
  type Variant,
} from './cards';
import { ending, type Entry, type Reveal, type Table, type Told } from './table';

export interface Held extends Told {
  readonly card: Card;
}

export interface State {
  readonly table: Table;
  /** Oldest card first. */
  readonly hands: readonly (readonly Held[])[];
  /**
   * Always sorted, with chance picking from it at each draw. Nothing else uses chance, so the kth card
   * drawn depends on the seed alone, and two teams can be given the same deal.
   */
  readonly deck: readonly Card[];
}

export function setup(variant: Variant, chance: Chance): State {
  const { seats, handSize, hintTokens, lives } = variant;
  const deck = fullDeck(variant);
  const table = { stacks: {}, hintTokens, lives, deckSize: deck.length, turnsLeft: null, log: [] };
  return range(seats * handSize).reduce<State>(
    (state, dealt) => draw(variant, state, Math.floor(dealt / handSize), chance),
    { table, hands: range(seats).map(() => []), deck },
  );
}

export function apply(variant: Variant, state: State, seat: Seat, action: Action, chance: Chance): State {
  const command = readAction(action);
  if (!command) throw new Error(`"${action}" is no action of Hanabi.`);
  if (command.type === 'hint')
    return hint(state, seat, (seat + command.offset) % variant.seats, command.trait);

  const { slot } = command;
  const hand = at(state.hands, seat);
  const { id, card } = at(hand, slot);
  const type = command.type === 'play' && !isPlayable(card, state.table.stacks) ? 'misplay' : command.type;
  const reveal = { type, seat, slot, id, card } as const;
  const table = record(land(variant, state.table, reveal), reveal);
  const next = { ...state, table, hands: state.hands.with(seat, hand.toSpliced(slot, 1)) };
  return table.deckSize === 0 || ending(variant, table) ? next : draw(variant, next, seat, chance);
}

function hint(state: State, seat: Seat, to: Seat, trait: Trait): State {
  const hand = at(state.hands, to);
  const slots = range(hand.length).filter((slot) => hasTrait(at(hand, slot).card, trait));
  const aspect = typeof trait === 'number' ? 'ranks' : 'suits';
  const told = hand.map((held, slot) => ({
    ...held,
    [aspect]: slots.includes(slot) ? String(trait) : held[aspect].replace(String(trait), ''),
  }));
  const paid = { ...state.table, hintTokens: state.table.hintTokens - 1 };
  return {
    ...state,
    table: record(paid, { type: 'hint', seat, to, trait, slots }),
    hands: state.hands.with(to, told),
  };
}

function land(variant: Variant, table: Table, { type, card }: Reveal): Table {
  if (type === 'misplay') return { ...table, lives: table.lives - 1 };
  const returnsToken = type === 'discard' || rankOf(card) === variant.topRank;
  return {
    ...table,
    stacks: type === 'play' ? { ...table.stacks, [suitOf(card)]: rankOf(card) } : table.stacks,
    hintTokens: Math.min(variant.hintTokens, table.hintTokens + Number(returnsToken)),
  };
}

function record(table: Table, entry: Entry): Table {
  return {
    ...table,
    log: [...table.log, entry],
    turnsLeft: table.turnsLeft === null ? null : table.turnsLeft - 1,
  };
}

function draw(variant: Variant, { table, hands, deck }: State, seat: Seat, chance: Chance): State {
  const card = chance.pick(deck);
  const id = fullDeck(variant).length - deck.length;
  const held = { id, suits: variant.suits.join(''), ranks: ranksOf(variant).join(''), card };
  const deckSize = deck.length - 1;
  return {
    table: { ...table, deckSize, turnsLeft: deckSize === 0 ? variant.seats : null },
    hands: hands.with(seat, [...at(hands, seat), held]),
    deck: without(deck, [card]),
  };
}
