import type { Seat, Viewer } from '../core/game';
import { at, range } from '../core/lists';
import { counted, youAre } from '../core/words';
import {
  copiesOf,
  fullDeck,
  highestScore,
  perfectScore,
  ranksOf,
  SUIT_NAMES,
  type Trait,
  type Variant,
} from './cards';
import { discards, ending, score, seatToAct, type Entry } from './table';
import type { Seen, View } from './view';

export function prose(variant: Variant): string {
  const { seats, suits, topRank, handSize, hintTokens, lives } = variant;
  const colours = suits.map((suit) => `${SUIT_NAMES[suit]} (${suit})`).join(', ');
  const ranks = ranksOf(variant).flatMap((rank) => Array<number>(copiesOf(variant, rank)).fill(rank));
  return [
    `Hanabi is a cooperative card game, here for ${seats} seats. The team builds one stack of each colour, in order from 1 to ${topRank}. Every card on a stack is a point for everyone, up to ${highestScore(variant)}${highestScore(variant) < perfectScore(variant) ? ', since the deck is too short for more' : ''}.`,
    `The deck has ${fullDeck(variant).length} cards in the colours ${colours}. Each colour has the ranks ${ranks.join(', ')}. R1 is a red 1. Each seat is dealt ${handSize} cards, and sees every hand but its own. The team starts with ${counted(hintTokens, 'hint token')} and ${lives} lives. Seat 0 goes first, and the seats take turns in order. A turn is one of three actions.`,
    `"play 0" plays your card 0. If it is the next rank of its colour's stack, it goes on the stack. If not, it is discarded and the team loses a life. Completing a stack returns a hint token, unless the team has all ${hintTokens}.`,
    `"discard 0" discards your card 0 for good and returns a hint token. You cannot discard while the team has all ${hintTokens}.`,
    `"hint +1 R" or "hint +1 2" spends a hint token to tell a seat which of its cards have that colour or rank, and so which do not. ${seats === 2 ? '+1 means your partner' : `+1 means the next seat, and so on up to +${seats - 1}`}. A hint must touch at least one card, and everyone hears it.`,
    'A hand is numbered from 0, its oldest card. After a play or a discard the later cards move down by one, and you draw a card to the end of your hand if the deck has any.',
    'Play ends when every stack is complete, or when the last life is lost, which makes the score 0. Otherwise, once the last card is drawn, every seat has one more turn, the seat that drew it included.',
  ].join('\n\n');
}

export function describe(view: View): string {
  const { variant, table, viewer } = view;
  const stacks = variant.suits.map((suit) => {
    const top = table.stacks[suit] ?? 0;
    return `${suit} at ${top} (${top === variant.topRank ? 'complete' : `needs ${suit}${top + 1}`})`;
  });
  const discarded = discards(table).map(({ card }) => card);
  const summary = [
    [...youAre(viewer), status(view)].join(' '),
    tally(view),
    `Stacks: ${stacks.join(', ')}.`,
    `Discards: ${discarded.sort().join(', ') || 'none'}.`,
  ];
  const hands = range(variant.seats).map((seat) => [
    `${handHeading(view, seat)}:`,
    ...at(view.hands, seat).map((seen, slot) => `  card ${slot}: ${describeCard(variant, seen)}`),
  ]);
  const moves = table.log.map((entry, index) => `  ${index + 1}. ${narrate(entry, viewer)}`);
  const history = moves.length ? [['Moves so far, with cards numbered as they were then:', ...moves]] : [];
  return [summary, ...hands, ...history].map((lines) => lines.join('\n')).join('\n\n');
}

export function status({ variant, table, viewer }: View): string {
  const seat = seatToAct(variant, table);
  if (seat === undefined) return ending(variant, table) ?? '';
  const turn = seat === viewer ? 'It is your turn.' : `It is Seat ${seat}'s turn.`;
  return table.turnsLeft === null ? turn : `${turn} The game has ${counted(table.turnsLeft, 'turn')} left.`;
}

export function tally({ variant, table }: View): string {
  return `Score: ${score(table)} of ${highestScore(variant)}. Hint tokens: ${table.hintTokens} of ${variant.hintTokens}. Lives: ${table.lives} of ${variant.lives}. Cards in the deck: ${table.deckSize}.`;
}

export function describeCard({ suits: allSuits, topRank }: Variant, { card, suits, ranks }: Seen): string {
  const isUntold = suits.length === allSuits.length && ranks.length === topRank;
  const either = (options: string): string => options.split('').join('/');
  const told = isUntold ? 'told nothing' : `told colour ${either(suits)}, rank ${either(ranks)}`;
  return `${card ?? 'hidden'}; ${told}`;
}

export function narrate(entry: Entry, viewer: Viewer): string {
  const who = entry.seat === viewer ? 'You' : `Seat ${entry.seat}`;
  if (entry.type === 'hint') {
    const cards = `${entry.slots.length === 1 ? 'card' : 'cards'} ${entry.slots.join(', ')}`;
    return `${who} hinted ${traitName(entry.trait)} to ${seatName(entry.to, viewer)}: ${cards}.`;
  }
  const verb = { play: 'played', misplay: 'misplayed', discard: 'discarded' }[entry.type];
  return `${who} ${verb} card ${entry.slot}, ${entry.card}${entry.type === 'misplay' ? ', and lost a life' : ''}.`;
}

export function traitName(trait: Trait): string {
  return typeof trait === 'number' ? `rank ${trait}` : SUIT_NAMES[trait];
}

function handHeading(view: View, seat: Seat): string {
  if (seat === view.viewer) return 'Your hand, oldest card first';
  const { seats } = view.variant;
  const offset = typeof view.viewer === 'number' ? ` (hint +${(seat - view.viewer + seats) % seats})` : '';
  return `Seat ${seat}'s hand${offset}`;
}

function seatName(seat: Seat, viewer: Viewer): string {
  return seat === viewer ? 'you' : `Seat ${seat}`;
}
