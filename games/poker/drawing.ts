import type { Drawing, Group, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { button, group, label, rect, token } from '../core/kit';
import { at, range, sum } from '../core/lists';
import { CARD_HEIGHT, CARD_WIDTH, playingCard } from './cards';
import { actionsOf, legalActions, outcome, SEATS, stakeOf, toAct, type KuhnView } from './rules';
import { describe, RANK_NAMES, status } from './text';

const WIDTH = 480;
const TABLE_HEIGHT = 440;
const FOOTER = 68;
/** From the middle of the table to the middle of a seat's card. */
const REACH = 124;
const CHIPS_PER_SEAT = 2;
const CHIP_RADIUS = 18;

export function draw(view: KuhnView): Drawing {
  const pot = sum(SEATS.map((seat) => stakeOf(view, seat)));
  const table = [
    rect(-232, -212, 464, 424, { radius: 72, fill: 'felt' }),
    rect(-222, -202, 444, 404, { radius: 62, stroke: 'paper', opacity: 0.16 }),
    rect(-96, -30, 192, 60, { radius: 30, fill: 'black', opacity: 0.2 }),
    ...(outcome(view) ? [] : [label(-112, 0, `Pot ${pot}`, { anchor: 'end', fill: 'paper' })]),
    ...SEATS.flatMap((seat) => [nameplate(view, seat), holding(view, seat)]),
    ...SEATS.flatMap((seat) => chips(view, seat)),
  ];
  return {
    width: WIDTH,
    height: TABLE_HEIGHT + FOOTER,
    label: `A Kuhn poker table. ${describe(view).replaceAll('\n', ' ')}`,
    shapes: [group(WIDTH / 2, TABLE_HEIGHT / 2, table, { key: 'table' }), ...footer(view)],
  };
}

/** The viewer sits at the bottom, as seat 0 does for those who watch. */
function rowOf({ viewer }: KuhnView, seat: Seat): number {
  return seat === (viewer === 1 ? 1 : 0) ? REACH : -REACH;
}

function holding(view: KuhnView, seat: Seat): Group {
  const rank = at(view.cards, seat);
  const hasLost = (outcome(view)?.returns[seat] ?? 0) < 0;
  const shade = rect(0, 0, CARD_WIDTH, CARD_HEIGHT, { radius: CARD_WIDTH / 9, fill: 'felt', opacity: 0.35 });
  const shapes = [...playingCard(rank), ...(hasLost ? [shade] : [])];
  return group(-CARD_WIDTH / 2, rowOf(view, seat) - CARD_HEIGHT / 2, shapes, {
    key: `card-${seat}`,
    label: `Seat ${seat}'s card: ${rank ? RANK_NAMES[rank] : 'hidden'}`,
  });
}

function nameplate(view: KuhnView, seat: Seat): Group {
  const isActing = toAct(view).includes(seat);
  const result = outcome(view)?.returns[seat];
  const deeds = [...actionsOf(view, seat), ...(isActing ? ['to act'] : [])].join(', ') || 'waiting';
  const shapes = [
    rect(-70, -30, 140, 60, { radius: 12, fill: 'black', opacity: 0.28 }),
    ...(isActing ? [rect(-70, -30, 140, 60, { radius: 12, stroke: 'yellow', strokeWidth: 2 })] : []),
    label(0, -11, `Seat ${seat}${seat === view.viewer ? ' (you)' : ''}`, { fill: 'paper', bold: true }),
    label(0, 13, deeds, { size: 15, fill: 'paper', opacity: 0.85 }),
    ...(result === undefined ? [] : [verdict(result)]),
  ];
  return group(-134, rowOf(view, seat), shapes, { key: `seat-${seat}` });
}

function verdict(chipsWon: number): Shape {
  const text = `${chipsWon > 0 ? 'wins' : 'loses'} ${Math.abs(chipsWon)}`;
  return label(0, 48, text, { fill: chipsWon > 0 ? 'yellow' : 'paper', bold: chipsWon > 0 });
}

/** Each chip keeps its key as it goes from its owner to the pot, and from there to the winner. */
function chips(view: KuhnView, owner: Seat): Group[] {
  const winner = outcome(view)?.returns.findIndex((chipsWon) => chipsWon > 0);
  const placeOf = (index: number): [number, number] => {
    const x = 110 + index * 42;
    if (index >= stakeOf(view, owner)) return [x, rowOf(view, owner) + 21];
    if (winner === undefined) return [(owner === 0 ? -1 : 1) * (21 + index * 42), 0];
    return [x, rowOf(view, winner) + (owner === winner ? 21 : -21)];
  };
  return range(CHIPS_PER_SEAT).map((index) =>
    group(...placeOf(index), token(CHIP_RADIUS, owner === 0 ? 'blue' : 'red'), {
      key: `chip-${owner}-${index}`,
    }),
  );
}

function footer(view: KuhnView): Shape[] {
  const legal = legalActions(view);
  if (legal.length === 0) return [label(WIDTH / 2, TABLE_HEIGHT + 30, status(view), { size: 17 })];
  return legal.map((action, index) => {
    const cost = action === 'bet' || action === 'call' ? ' 1' : '';
    const text = action.charAt(0).toUpperCase() + action.slice(1) + cost;
    return button({ x: 64 + index * 184, y: TABLE_HEIGHT + 4, width: 168, height: 52 }, { text, action });
  });
}
