import type { Seat } from '../core/game';
import { sum } from '../core/lists';
import {
  perfectScore,
  rankOf,
  suitOf,
  type Card,
  type Stacks,
  type Suit,
  type Trait,
  type Variant,
} from './cards';

/** A card leaves a hand, and so becomes public. */
export interface Reveal {
  readonly type: 'play' | 'misplay' | 'discard';
  readonly seat: Seat;
  readonly slot: number;
  readonly id: number;
  readonly card: Card;
}

export interface Hint {
  readonly type: 'hint';
  readonly seat: Seat;
  readonly to: Seat;
  readonly trait: Trait;
  /** Where the cards with the trait were in that hand. */
  readonly slots: readonly number[];
}

export type Entry = Reveal | Hint;

/** What everybody knows, hands aside. */
export interface Table {
  readonly stacks: Stacks;
  readonly hintTokens: number;
  readonly lives: number;
  readonly deckSize: number;
  /** Counts down from the last draw, and is null before it. */
  readonly turnsLeft: number | null;
  /** Every move so far. Partners give meaning to when a hint was given, so a view needs them all. */
  readonly log: readonly Entry[];
}

/** What everybody knows of a card in a hand. */
export interface Told {
  /** Its place in the order of drawing, which says nothing about its face. */
  readonly id: number;
  /** The suits and the ranks that no hint has ruled out, such as `RG` and `345`. */
  readonly suits: string;
  readonly ranks: string;
}

export function fits(card: Card, { suits, ranks }: Told): boolean {
  return suits.includes(suitOf(card)) && ranks.includes(String(rankOf(card)));
}

export function suitsLeft({ suits }: Told): Suit[] {
  return suits.split('') as Suit[];
}

export function reveals({ log }: Table): Reveal[] {
  return log.filter((entry) => entry.type !== 'hint');
}

/** Misplayed cards included. */
export function discards(table: Table): Reveal[] {
  return reveals(table).filter(({ type }) => type !== 'play');
}

export function score({ stacks, lives }: Table): number {
  return lives === 0 ? 0 : sum(Object.values(stacks));
}

/** Why play has ended, if it has. */
export function ending(variant: Variant, table: Table): string | undefined {
  if (table.lives === 0) return 'The last life is lost, so the score is 0.';
  const perfect = perfectScore(variant);
  if (score(table) === perfect) return `Every stack is complete: a perfect ${perfect}.`;
  return table.turnsLeft === 0
    ? `The deck ran out, with a score of ${score(table)} of ${perfect}.`
    : undefined;
}

export function seatToAct(variant: Variant, table: Table): Seat | undefined {
  return ending(variant, table) ? undefined : table.log.length % variant.seats;
}
