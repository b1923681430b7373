import type { Drawing, Group, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { circle, group, label, rect } from '../core/kit';
import { at, range } from '../core/lists';
import { SEATS } from '../core/two-seats';
import { signed } from '../core/words';
import { inPlay, itemsOf, type Goods } from './goods';
import { icon } from './icons';
import type { Offer } from './notation';
import { gainOf, holdingsOf, moverOf, tradedBy, TURNS, type View } from './rules';
import { appraise, purseText, status } from './text';

const WIDTH = 480;
const MARGIN = 12;
const INNER = WIDTH - 2 * MARGIN;
const GAP = 8;
const HEADER = 48;
const ROW = 36;
const LEDGER = { width: 158, head: 62, foot: 42 };
const OFFER_HEIGHT = 124;
/** With more on one side of an offer, there is room only for icons and amounts. */
const MAX_NAMED_ITEMS = 3;
const NOTE = { size: 14, fill: 'muted' } as const;

export function draw(view: View): Drawing {
  const offerTop = HEADER + ledgerHeight(view) + MARGIN;
  return {
    width: WIDTH,
    height: offerTop + OFFER_HEIGHT + MARGIN,
    label: ['Negotiation.', status(view), ...SEATS.map((seat) => purseText(view, seat))].join(' '),
    shapes: [
      group(MARGIN, HEADER / 2, turnTrack(view), { key: 'turns' }),
      group(MARGIN, HEADER, legend(view), { key: 'legend' }),
      ...SEATS.map((seat) => ledger(view, seat)),
      group(MARGIN, offerTop, offerPanel(view), { key: 'offer' }),
    ],
  };
}

function ledgerHeight({ resources }: View): number {
  return LEDGER.head + resources * ROW + LEDGER.foot;
}

function rowMiddle(resource: number): number {
  return LEDGER.head + (resource + 0.5) * ROW;
}

function turnTrack({ turns: { length: played } }: View): Shape[] {
  const place = (turn: number): number => INNER - 10 - (TURNS - 1 - turn) * 22;
  const isOver = played === TURNS;
  const ring = circle(0, 0, 9, { stroke: 'accent', strokeWidth: 2 });
  return [
    label(2, 0, isOver ? 'Trading is over' : `Turn ${played + 1} of ${TURNS}`, {
      size: 20,
      bold: true,
      anchor: 'start',
    }),
    ...range(TURNS).map((turn) =>
      circle(place(turn), 0, 5, turn < played ? { fill: 'muted' } : { stroke: 'muted', strokeWidth: 1 }),
    ),
    ...(isOver ? [] : [group(place(played), 0, [ring], { key: 'now' })]),
  ];
}

function legend({ resources }: View): Shape[] {
  const rows = inPlay(resources).flatMap(({ name, base }, resource) => {
    const y = rowMiddle(resource);
    return [
      icon(16, y, name),
      label(38, y, name, { anchor: 'start' }),
      label(120, y, String(base), { ...NOTE, anchor: 'end' }),
    ];
  });
  return [label(120, 48, 'base', { ...NOTE, anchor: 'end' }), ...rows];
}

/** One seat's column. What it has traded is known to all, even where the rest is secret. */
function ledger(view: View, seat: Seat): Group {
  const { width, foot } = LEDGER;
  const height = ledgerHeight(view);
  const purse = view.purses[seat];
  const holdings = purse && holdingsOf(view, seat, purse);
  const isMoving = seat === moverOf(view);
  const figure = (x: number, y: number, text: number | string | undefined): Shape =>
    label(x, y, String(text ?? '?'), { anchor: 'end', ...(purse ? { size: 17, bold: true } : NOTE) });
  const rows = tradedBy(view, seat).flatMap((change, resource) => {
    const y = rowMiddle(resource);
    const fill = change > 0 ? 'accent' : 'rival';
    return [
      rect(10, y - ROW / 2, width - 20, 1, { fill: 'line', opacity: 0.6 }),
      figure(44, y, holdings?.[resource]),
      ...(change === 0 ? [] : [label(52, y, signed(change), { size: 14, anchor: 'start', fill })]),
      figure(width - 14, y, purse?.values[resource]),
    ];
  });
  const shapes = [
    rect(0, 0, width, height, {
      radius: 10,
      fill: 'panel',
      ...(isMoving && { stroke: 'accent', strokeWidth: 2 }),
    }),
    label(12, 21, subject(view, seat), { bold: true, anchor: 'start' }),
    ...(isMoving ? [label(width - 14, 21, 'to act', { size: 14, anchor: 'end', fill: 'accent' })] : []),
    label(12, 48, 'holds', { ...NOTE, anchor: 'start' }),
    label(width - 14, 48, 'value', { ...NOTE, anchor: 'end' }),
    ...rows,
    rect(10, height - foot, width - 20, 1.5, { fill: 'muted' }),
    label(12, height - foot / 2, 'Gain', { anchor: 'start' }),
    figure(width - 14, height - foot / 2, purse ? signed(gainOf(view, seat, purse)) : 'secret'),
  ];
  return group(WIDTH - MARGIN - (2 - seat) * (width + GAP) + GAP, HEADER, shapes, { key: `seat-${seat}` });
}

/** The last turn: an offer, the offer that it answered, or a pass. */
function offerPanel(view: View): Shape[] {
  const last = view.turns.length - 1;
  const [deed, earlier] = [view.turns[last]?.deed, view.turns[last - 1]?.deed];
  const actor = last % 2;
  const who = subject(view, actor);
  if (deed?.kind === 'offer') {
    const isOpen = moverOf(view) !== null;
    return terms(view, deed, actor, { title: isOpen ? 'Open offer' : 'Too late to accept', isOpen });
  }
  if (deed && earlier?.kind === 'offer') {
    const verb = { accept: 'accepted', deny: 'denied', pass: 'passed' }[deed.kind];
    return terms(view, earlier, 1 - actor, { title: `${who} ${verb}`, isOpen: false });
  }
  return [
    rect(0, 0, INNER, OFFER_HEIGHT, { radius: 10, stroke: 'line', strokeWidth: 1.5, dashed: true }),
    label(INNER / 2, OFFER_HEIGHT / 2, deed ? `${who} passed. No offer is open.` : 'No offer yet', {
      fill: 'muted',
    }),
  ];
}

function terms(
  view: View,
  offer: Offer,
  maker: Seat,
  { title, isOpen }: { title: string; isOpen: boolean },
): Shape[] {
  const appraisals = appraise(view, offer, maker);
  const sides = SEATS.map((seat) => {
    const giver = seat === view.viewer ? 'You give' : `Seat ${seat} gives`;
    const goods = seat === maker ? offer.give : offer.get;
    return group(14, 60 + 38 * seat, [label(0, 0, giver, { size: 14, anchor: 'start' }), ...items(goods)]);
  });
  const worths = appraisals.length === 1 ? `worth ${at(appraisals, 0)}` : appraisals.join(', ');
  return [
    rect(0, 0, INNER, OFFER_HEIGHT, {
      radius: 10,
      stroke: 'line',
      strokeWidth: 1.5,
      ...(isOpen && { fill: 'highlight' }),
    }),
    label(14, 23, title, { bold: true, anchor: 'start' }),
    label(INNER - 14, 23, worths, { size: appraisals.length === 1 ? 16 : 14, anchor: 'end' }),
    ...sides,
  ];
}

function items(goods: Goods): Group[] {
  const all = itemsOf(goods);
  const isNamed = all.length <= MAX_NAMED_ITEMS;
  return all.map(({ name, amount }, index) =>
    group(110 + index * (isNamed ? 112 : 48), 0, [
      { ...icon(0, 0, name), scale: 0.85 },
      label(isNamed ? 17 : 14, 0, isNamed ? `${amount} ${name}` : String(amount), {
        size: isNamed ? 16 : 14,
        anchor: 'start',
      }),
    ]),
  );
}

function subject({ viewer }: View, seat: Seat): string {
  return seat === viewer ? 'You' : `Seat ${seat}`;
}
