import type { Colour, Group, Paint, Shape } from '../core/drawing';
import { card, group, label, path, rect } from '../core/kit';
import { rankOf, suitOf, type Card, type Suit, type Variant } from './cards';
import { suitsLeft } from './table';
import type { Seen } from './view';

export const CARD = { width: 50, height: 62 };
export const CHIP = { width: 16, height: 22 };
/** The strip under a held card that says what its holder has been told. */
export const NOTE_HEIGHT = 34;

/** Each suit has a shape of its own, 20 units across, so that nobody needs to tell colours apart. */
const LOOKS: Record<Suit, { fill: Colour; ink: Colour; outline: string }> = {
  R: { fill: 'red', ink: 'paper', outline: 'M0-9L10 8H-10Z' },
  Y: {
    fill: 'yellow',
    ink: 'black',
    outline: 'M0-10L3-3.2L10.4-2.4L4.9 2.6L6.4 9.8L0 6.1L-6.4 9.8L-4.9 2.6L-10.4-2.4L-3-3.2Z',
  },
  G: { fill: 'green', ink: 'paper', outline: 'M-8-8H8V8H-8Z' },
  W: { fill: 'paper', ink: 'black', outline: 'M-8.5 0A8.5 8.5 0 1 0 8.5 0A8.5 8.5 0 1 0-8.5 0Z' },
  B: { fill: 'blue', ink: 'paper', outline: 'M0-10.5L9 0L0 10.5L-9 0Z' },
};

const EDGE: Paint = { stroke: 'grey', strokeWidth: 0.75 };

/** In the suit's own colour unless painted. White and yellow need an edge to show on a light ground. */
export function symbol(suit: Suit, x: number, y: number, size: number, paint?: Paint): Group {
  const { fill, ink, outline } = LOOKS[suit];
  const own: Paint = { fill, ...(ink === 'black' && { stroke: 'black', strokeWidth: 1.4 }) };
  return group(x, y, [path(outline, paint ?? own)], { scale: size / 20 });
}

export function faceUp(face: Card): Shape[] {
  return cardFace(suitOf(face), String(rankOf(face)));
}

/** A card that the viewer cannot see shows whatever hints have made certain. */
export function heldCard(variant: Variant, seen: Seen): Shape[] {
  const [suit, otherSuit] = suitsLeft(seen);
  const rank = seen.ranks.length === 1 ? seen.ranks : '?';
  const hidden = suit && !otherSuit ? cardFace(suit, rank) : cardBack(rank);
  return [...note(variant, seen), ...(seen.card ? faceUp(seen.card) : hidden)];
}

/** A discard. Its suit is that of the stack above it. */
export function chip(face: Card): Shape[] {
  const { fill, ink } = LOOKS[suitOf(face)];
  return [
    rect(0, 0, CHIP.width, CHIP.height, { radius: 3, fill, ...(fill === 'paper' && EDGE) }),
    label(CHIP.width / 2, CHIP.height / 2, String(rankOf(face)), { size: 14, fill: ink, bold: true }),
  ];
}

export function emptyStack(suit: Suit): Shape[] {
  return [
    rect(0, 0, CARD.width, CARD.height, { radius: 6, stroke: 'grey', dashed: true }),
    symbol(suit, CARD.width / 2, 23, 20),
    label(CARD.width / 2, 47, suit, { size: 14, fill: 'muted', bold: true }),
  ];
}

function cardFace(suit: Suit, rank: string): Shape[] {
  const { fill, ink } = LOOKS[suit];
  const shapes = [
    ...(fill === 'paper' ? [rect(0, 0, CARD.width, CARD.height, { radius: CARD.width / 9, ...EDGE })] : []),
    label(12, 12, suit, { size: 13, fill: ink, bold: true }),
    symbol(suit, CARD.width - 12, 12, 12, suit === 'W' ? { stroke: ink, strokeWidth: 2.4 } : { fill: ink }),
    label(CARD.width / 2, 39, rank, { size: 30, fill: ink, bold: true }),
  ];
  return card(CARD.width, CARD.height, { fill, shapes });
}

function cardBack(rank: string): Shape[] {
  const text = label(CARD.width / 2, CARD.height / 2, rank, { size: 30, fill: 'paper', bold: true });
  return [...card(CARD.width, CARD.height), ...(rank === '?' ? [] : [text])];
}

/** The suits and the ranks that are still possible, each row only once a hint has narrowed it. */
function note(variant: Variant, seen: Seen): Shape[] {
  const suits = seen.suits.length < variant.suits.length ? suitsLeft(seen) : [];
  const ranks = seen.ranks.length < variant.topRank ? seen.ranks.split('') : [];
  const rows = Number(suits.length > 0) + Number(ranks.length > 0);
  if (rows === 0) return [];
  const depth = rows === 2 ? NOTE_HEIGHT : 20;
  const x = (index: number, { length }: readonly unknown[]): number =>
    CARD.width / 2 + (index - (length - 1) / 2) * 11.5;
  return [
    rect(0.5, CARD.height - 8, CARD.width - 1, depth + 8, { radius: 5, fill: 'paper', ...EDGE }),
    ...suits.map((suit, index) => symbol(suit, x(index, suits), CARD.height + 11, 10)),
    ...ranks.map((rank, index) =>
      label(x(index, ranks), CARD.height + depth - 9, rank, { size: 13, fill: 'black', bold: true }),
    ),
  ];
}
