import { upTo } from '../core/lists';

export const SUIT_NAMES = { R: 'red', Y: 'yellow', G: 'green', W: 'white', B: 'blue' } as const;

/** What players call a colour. In code, `Colour` is the drawing's word. */
export type Suit = keyof typeof SUIT_NAMES;
export type Card = `${Suit}${number}`;
/** What a hint names: a suit or a rank. */
export type Trait = Suit | number;
/** The top rank of each stack that has been started. */
export type Stacks = Readonly<Partial<Record<Suit, number>>>;

export interface Variant {
  readonly seats: number;
  readonly suits: readonly Suit[];
  readonly topRank: number;
  readonly handSize: number;
  readonly hintTokens: number;
  readonly lives: number;
}

export function suitOf(card: Card): Suit {
  return card.charAt(0) as Suit;
}

export function rankOf(card: Card): number {
  return Number(card.charAt(1));
}

export function hasTrait(card: Card, trait: Trait): boolean {
  return card.includes(String(trait));
}

export function isPlayable(card: Card, stacks: Stacks): boolean {
  return rankOf(card) === (stacks[suitOf(card)] ?? 0) + 1;
}

export function ranksOf({ topRank }: Variant): number[] {
  return upTo(topRank);
}

export function traitsOf(variant: Variant): Trait[] {
  return [...variant.suits, ...ranksOf(variant)];
}

export function copiesOf({ topRank }: Variant, rank: number): number {
  if (rank === 1) return 3;
  return rank === topRank ? 1 : 2;
}

export function perfectScore({ suits, topRank }: Variant): number {
  return suits.length * topRank;
}

/** Each play uses up a draw or a last turn, and a short deck has too few of those for a perfect score. */
export function highestScore(variant: Variant): number {
  const draws = fullDeck(variant).length - variant.seats * variant.handSize;
  return Math.min(perfectScore(variant), draws + variant.seats);
}

/** Every card, by suit and then rank. */
export function fullDeck(variant: Variant): Card[] {
  return variant.suits.flatMap((suit) =>
    ranksOf(variant).flatMap((rank) => Array<Card>(copiesOf(variant, rank)).fill(`${suit}${rank}`)),
  );
}

/** Takes away one copy for each card in `taken`, and keeps the order. */
export function without(cards: readonly Card[], taken: readonly Card[]): Card[] {
  const left = [...cards];
  for (const card of taken) {
    const index = left.indexOf(card);
    if (index < 0) throw new RangeError(`No ${card} is left to take.`);
    left.splice(index, 1);
  }
  return left;
}
