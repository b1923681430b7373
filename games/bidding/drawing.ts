import type { Drawing, Group, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { keypad, KEYPAD_HEIGHT } from '../core/keypad';
import { circle, group, label, rect } from '../core/kit';
import { at } from '../core/lists';
import { scoreboard } from '../core/nameplates';
import { actorOf } from '../core/sealed';
import { colourOf, leaderOf, SEATS } from '../core/two-seats';
import { outcome, priceOf, type Auction, type View } from './rules';
import { describe } from './text';

const WIDTH = 480;
const MARGIN = 16;
const INNER = WIDTH - 2 * MARGIN;
const LEDGER_TOP = 122;
const ROW = 48;
/** The middle of each column of the ledger. */
const COLUMNS = { item: 24, value: 82, bids: [164, 256], result: 376 };

export function draw(view: View): Drawing {
  const { values, totals, funds } = view.auction;
  const bottom = LEDGER_TOP + values.length * ROW;
  const seat = actorOf(view);
  const status =
    seat === undefined
      ? (outcome(view)?.reason ?? 'The bids are opened once both are in.')
      : `Your bid, from 0 to ${at(funds, seat)}`;
  return {
    width: WIDTH,
    height: bottom + 40 + KEYPAD_HEIGHT + MARGIN,
    label: `A sealed-bid auction. ${describe(view).replaceAll('\n', ' ')}`,
    shapes: [
      ...scoreboard(view, { x: MARGIN, y: 12, span: INNER }, totals, (each) => `funds ${at(funds, each)}`),
      headings(),
      ...values.map((_, item) => row(view, item)),
      label(WIDTH / 2, bottom + (seat === undefined ? 72 : 18), status),
      ...(seat === undefined ? [] : [keypad(MARGIN, bottom + 40, INNER)]),
    ],
  };
}

function headings(): Group {
  const heading = (x: number, text: string): Shape => label(x, 0, text, { size: 14, fill: 'muted' });
  return group(MARGIN, LEDGER_TOP - 16, [
    heading(COLUMNS.item, 'Item'),
    heading(COLUMNS.value, 'Points'),
    ...SEATS.map((seat) => heading(at(COLUMNS.bids, seat), `Seat ${seat} bid`)),
    heading(COLUMNS.result, 'Result'),
  ]);
}

/** Its shapes are centred on y = 0. The item on sale is lit, and the last one sold is outlined. */
function row(view: View, item: number): Group {
  const { values, bids } = view.auction;
  const isOnSale = item === bids.length;
  const shapes = [
    rect(0, -22, INNER, 44, {
      radius: 10,
      fill: isOnSale ? 'highlight' : 'panel',
      ...(item === bids.length - 1 ? { stroke: 'muted' } : {}),
    }),
    label(COLUMNS.item, 0, String(item + 1), { size: 14, fill: 'muted' }),
    circle(COLUMNS.value, 0, 18, { fill: 'yellow', stroke: 'orange', strokeWidth: 1.5 }),
    label(COLUMNS.value, 0, String(at(values, item)), { size: 15, bold: true, fill: 'black' }),
    ...(item > bids.length
      ? []
      : SEATS.map((seat) => group(at(COLUMNS.bids, seat), 0, slip(view, item, seat)))),
    result(view.auction, item),
  ];
  return group(MARGIN, LEDGER_TOP + item * ROW + 22, shapes, { key: `item-${item}` });
}

/** One seat's bid: still blank, sealed, or open. A winning bid is framed. */
function slip({ auction, toAct, pending }: View, item: number, seat: Seat): Shape[] {
  const round = auction.bids[item];
  if (!round && toAct.includes(seat))
    return [rect(-32, -15, 64, 30, { radius: 6, stroke: 'muted', dashed: true })];
  const bid = round?.[seat] ?? pending[seat] ?? 'sealed';
  const hasWon = round !== undefined && leaderOf(round) === seat;
  const ink = hasWon ? colourOf(seat) : 'muted';
  return [
    rect(-32, -15, 64, 30, {
      radius: 6,
      fill: 'surface',
      ...(hasWon ? { stroke: ink, strokeWidth: 2 } : {}),
    }),
    label(0, 0, String(bid), { size: bid === 'sealed' ? 14 : 17, bold: hasWon, fill: ink }),
  ];
}

function result({ pricing, bids }: Auction, item: number): Shape {
  const round = bids[item];
  const x = COLUMNS.result;
  if (item === bids.length) return label(x, 0, 'On sale', { size: 15, bold: true });
  const winner = round && leaderOf(round);
  if (!round || winner === undefined)
    return label(x, 0, round ? 'Discarded' : 'To come', { size: 15, fill: 'muted' });
  return label(x, 0, `Seat ${winner} paid ${priceOf(pricing, round)}`, { size: 15, fill: colourOf(winner) });
}
