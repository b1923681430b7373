import type { Drawing, Group, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { button, group, label, rect, token } from '../core/kit';
import { at, range, sum } from '../core/lists';
import { SEATS } from '../core/two-seats';
import { seatTitle, signed } from '../core/words';
import { CARD_HEIGHT, CARD_WIDTH, playingCard } from './cards';
import { seatAt, winnerOf, winnings, type Hand } from './hand';
import { costOf, earned, isOver, legalActions, maxStake, toAct, type PokerView } from './rules';
import { position, RANK_NAMES, status, verdict } from './text';

const WIDTH = 480;
const TABLE_HEIGHT = 480;
const HEADER = 56;
const FOOTER = 68;
/** From the middle of the table to the middle of a seat's card. */
const REACH = 144;
/** From the middle of the table to the middle of the nameplates on its left, and of the chips on its right. */
const SIDE = 134;
const BOARD_SCALE = 0.84;
const CHIP_RADIUS = 16;

export function draw(view: PokerView): Drawing {
  const top = view.variant.hands > 1 ? HEADER : 0;
  const pot = `Pot ${sum(view.hand.stakes)}`;
  const table = [
    rect(-232, -232, 464, 464, { radius: 72, fill: 'felt' }),
    rect(-222, -222, 444, 444, { radius: 62, stroke: 'paper', opacity: 0.16 }),
    rect(potCentre(view) - 74, -46, 148, 92, { radius: 30, fill: 'black', opacity: 0.2 }),
    ...(isOver(view) ? [] : [label(-SIDE, 0, pot, { size: 18, fill: 'paper' })]),
    ...board(view),
    ...SEATS.flatMap((seat) => [nameplate(view, seat), holding(view, seat)]),
    ...SEATS.flatMap((seat) => chips(view, seat)),
  ];
  return {
    width: WIDTH,
    height: top + TABLE_HEIGHT + FOOTER,
    label: `A poker table. ${position(view).join(' ')}`,
    shapes: [
      ...(top > 0 ? header(view) : []),
      group(WIDTH / 2, top + TABLE_HEIGHT / 2, table, { key: 'table' }),
      ...footer(view, top + TABLE_HEIGHT),
    ],
  };
}

/** The viewer sits at the bottom, as seat 0 does for those who watch. */
function rowOf({ viewer }: PokerView, seat: Seat): number {
  return seat === (viewer === 1 ? 1 : 0) ? REACH : -REACH;
}

function hasBoard({ variant }: PokerView): boolean {
  return variant.bets.length > 1;
}

function potCentre(view: PokerView): number {
  return hasBoard(view) ? SIDE : 0;
}

/** A hand leaves the table with its last move, so the header is where its end is seen. */
function header(view: PokerView): Shape[] {
  const { variant, past, hand } = view;
  const totals = earned(view).map((won, seat) => `Seat ${seat}: ${signed(won)}`);
  const last = isOver(view) ? hand : past.at(-1);
  return [
    label(16, 18, `Hand ${past.length + 1} of ${variant.hands}`, { anchor: 'start', bold: true }),
    label(WIDTH - 16, 18, totals.join(' · '), { anchor: 'end' }),
    ...(last ? [label(16, 44, `Last hand: ${verdict(last)}`, { anchor: 'start', size: 14 })] : []),
  ];
}

function board(view: PokerView): Shape[] {
  if (!hasBoard(view)) return [];
  const rank = view.hand.board;
  const slot = rect(0, 0, CARD_WIDTH, CARD_HEIGHT, {
    radius: 11,
    stroke: 'paper',
    opacity: 0.3,
    dashed: true,
  });
  return [
    group(
      (-CARD_WIDTH / 2) * BOARD_SCALE,
      (-CARD_HEIGHT / 2) * BOARD_SCALE,
      rank ? playingCard(rank) : [slot],
      {
        key: 'board',
        scale: BOARD_SCALE,
        label: `The public card: ${rank ? RANK_NAMES[rank] : 'not dealt'}`,
      },
    ),
  ];
}

function holding(view: PokerView, seat: Seat): Group {
  const rank = at(view.hand.cards, seat);
  const hasLost = isOver(view) && winnerOf(view.hand) === 1 - seat;
  const shade = rect(0, 0, CARD_WIDTH, CARD_HEIGHT, { radius: CARD_WIDTH / 9, fill: 'felt', opacity: 0.35 });
  const shapes = [...playingCard(rank), ...(hasLost ? [shade] : [])];
  return group(-CARD_WIDTH / 2, rowOf(view, seat) - CARD_HEIGHT / 2, shapes, {
    key: `card-${seat}`,
    label: `Seat ${seat}'s card: ${rank ? RANK_NAMES[rank] : 'hidden'}`,
  });
}

/** The seat's name, over a line of its actions for each round. */
function nameplate(view: PokerView, seat: Seat): Group {
  const { hand, variant } = view;
  const isActing = toAct(view).includes(seat);
  const height = 40 + 20 * variant.bets.length;
  const top = -height / 2;
  const lines = hand.rounds.map((round, index) => {
    const isCurrent = index === hand.rounds.length - 1;
    const actions = round.filter((_, move) => seatAt(hand, move) === seat);
    const text = [...actions, ...(isActing && isCurrent ? ['to act'] : [])].join(', ') || 'waiting';
    return label(0, top + 43 + 20 * index, text, {
      size: 15,
      fill: 'paper',
      opacity: isCurrent ? 0.9 : 0.65,
    });
  });
  const shapes = [
    rect(-70, top, 140, height, { radius: 12, fill: 'black', opacity: 0.28 }),
    ...(isActing ? [rect(-70, top, 140, height, { radius: 12, stroke: 'yellow', strokeWidth: 2 })] : []),
    label(0, top + 19, seatTitle(seat, view.viewer), { fill: 'paper', bold: true }),
    ...lines,
    ...(isOver(view) ? [result(hand, seat, 18 - top)] : []),
  ];
  return group(-SIDE, rowOf(view, seat), shapes, { key: `seat-${seat}` });
}

function result(hand: Hand, seat: Seat, y: number): Shape {
  const won = at(winnings(hand), seat);
  const text = won === 0 ? 'splits' : `${won > 0 ? 'wins' : 'loses'} ${Math.abs(won)}`;
  return label(0, y, text, { fill: won > 0 ? 'yellow' : 'paper', bold: won > 0 });
}

/** Each chip keeps its key as it goes from its owner to the pot, and from there to the winner. */
function chips(view: PokerView, owner: Seat): Group[] {
  const count = maxStake(view.variant);
  const step = Math.min(40, 104 / count);
  const half = Math.sign(rowOf(view, owner)) * 20;
  const placeOf = (index: number): [number, number] => {
    const x = (index - (count - 1) / 2) * step;
    const home = rowOf(view, owner) + half;
    if (index >= at(view.hand.stakes, owner)) return [SIDE + x, home];
    if (!isOver(view)) return [potCentre(view) + x, half];
    return [SIDE + x, rowOf(view, winnerOf(view.hand) ?? owner) + half];
  };
  return range(count).map((index) =>
    group(...placeOf(index), token(CHIP_RADIUS, owner === 0 ? 'blue' : 'red'), {
      key: `chip-${owner}-${index}`,
    }),
  );
}

function footer(view: PokerView, top: number): Shape[] {
  const legal = legalActions(view);
  if (legal.length === 0) return [label(WIDTH / 2, top + 30, status(view), { size: 17 })];
  const width = legal.length === 2 ? 168 : 136;
  const left = (WIDTH + 16 - legal.length * (width + 16)) / 2;
  return legal.map((action, index) => {
    const cost = costOf(view, action);
    const text = action.charAt(0).toUpperCase() + action.slice(1) + (cost > 0 ? ` ${cost}` : '');
    return button({ x: left + index * (width + 16), y: top + 4, width, height: 52 }, { text, action });
  });
}
