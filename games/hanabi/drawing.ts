import type { Drawing, Group, Shape } from '../core/drawing';
import { card, circle, group, label, path, rect } from '../core/kit';
import { range } from '../core/lists';
import { highestScore, SUIT_NAMES, suitOf, type Suit } from './cards';
import { CARD, CHIP, chip, emptyStack, faceUp } from './faces';
import { drawHands, marked, WIDTH } from './hands';
import { discards, reveals, score, seatToAct, type Reveal } from './table';
import { narrate, status, tally } from './text';
import type { View } from './view';

const STACKS_TOP = 72;
const STACK_PITCH = 93;
const DISCARDS_TOP = STACKS_TOP + CARD.height + 10;
const DISCARDS_PER_ROW = 5;
const HEART = 'M0 8C-13-1-9-9-4-8.5C-2-8.3-.6-7 0-5.5C.6-7 2-8.3 4-8.5C9-9 13-1 0 8Z';

export function draw(view: View): Drawing {
  const { variant, table, viewer } = view;
  const discardRows = variant.topRank > 2 ? 2 : 1;
  const tableHeight = DISCARDS_TOP + discardRows * (CHIP.height + 3) + 7;
  const hands = drawHands(view, tableHeight + 36);
  const last = table.log.at(-1);
  const isOver = seatToAct(variant, table) === undefined;
  const caption = last && !isOver ? narrate(last, viewer) : status(view);
  const shapes = [
    rect(0, 0, WIDTH, tableHeight, { radius: 12, fill: 'panel' }),
    ...counters(view),
    label(WIDTH / 2, tableHeight + 18, caption, { size: 15, bold: isOver }),
    ...variant.suits.map((suit) => emptyPlace(view, suit)),
    ...hands.shapes,
    ...variant.suits.flatMap((suit) => [...stack(view, suit), ...discardPile(view, suit)]),
  ];
  return { width: WIDTH, height: hands.bottom, label: `Hanabi. ${status(view)} ${tally(view)}`, shapes };
}

function counters({ variant, table }: View): Shape[] {
  const counter = (x: number, title: string, shapes: readonly Shape[]): Group =>
    group(x, 42, [label(0, -23, title, { size: 14, fill: 'muted', anchor: 'start' }), ...shapes]);
  const figure = (x: number, text: string): Shape =>
    label(x, 0, text, { size: 20, bold: true, anchor: 'start' });
  const spent = { stroke: 'grey', strokeWidth: 1.25 } as const;
  const tokens = range(variant.hintTokens).map((index) =>
    circle(8 + 19 * index, 0, 7.5, index < table.hintTokens ? { fill: 'accent' } : spent),
  );
  const hearts = range(variant.lives).map((index) =>
    group(9 + 23 * index, 0, [path(HEART, index < table.lives ? { fill: 'rival' } : spent)]),
  );
  return [
    counter(16, 'Score', [figure(0, `${score(table)}/${highestScore(variant)}`)]),
    counter(112, `Hints ${table.hintTokens}`, tokens),
    counter(288, `Lives ${table.lives}`, hearts),
    table.turnsLeft === null
      ? counter(388, 'Deck', [group(0, -11, card(17, 22)), figure(24, String(table.deckSize))])
      : counter(388, 'Turns left', [figure(0, String(table.turnsLeft))]),
    path(`M16 62H${WIDTH - 16}`, { stroke: 'line' }),
  ];
}

function middleOf({ variant: { suits } }: View, suit: Suit): number {
  return WIDTH / 2 + (suits.indexOf(suit) - (suits.length - 1) / 2) * STACK_PITCH;
}

function emptyPlace(view: View, suit: Suit): Group {
  const name = `The ${SUIT_NAMES[suit]} stack is at ${view.table.stacks[suit] ?? 0}`;
  const shapes = view.table.stacks[suit] ? [] : emptyStack(suit);
  return group(middleOf(view, suit) - CARD.width / 2, STACKS_TOP, shapes, { label: name });
}

/** The top card, and the one that it covers while it glides in. */
function stack(view: View, suit: Suit): Group[] {
  const played = reveals(view.table).filter(({ type, card }) => type === 'play' && suitOf(card) === suit);
  return played.slice(-2).map((reveal) =>
    group(
      middleOf(view, suit) - CARD.width / 2,
      STACKS_TOP,
      [...markIfLast(view, reveal, CARD), ...faceUp(reveal.card)],
      {
        key: `card-${reveal.id}`,
      },
    ),
  );
}

function discardPile(view: View, suit: Suit): Group[] {
  const pile = discards(view.table)
    .filter(({ card }) => suitOf(card) === suit)
    .sort((one, other) => one.card.localeCompare(other.card));
  const pitch = CHIP.width + 1.5;
  const left = middleOf(view, suit) - (Math.min(pile.length, DISCARDS_PER_ROW) * pitch - 1.5) / 2;
  return pile.map((reveal, index) =>
    group(
      left + (index % DISCARDS_PER_ROW) * pitch,
      DISCARDS_TOP + Math.floor(index / DISCARDS_PER_ROW) * (CHIP.height + 3),
      [...markIfLast(view, reveal, CHIP), ...chip(reveal.card)],
      { key: `card-${reveal.id}`, label: `Discarded ${reveal.card}` },
    ),
  );
}

function markIfLast({ table }: View, { id }: Reveal, size: typeof CARD): Shape[] {
  const last = table.log.at(-1);
  return last && last.type !== 'hint' && last.id === id ? [marked(size)] : [];
}
