import type { Colour, Drawing, Group, Shape } from '../core/drawing';
import type { Action, Move, Seat } from '../core/game';
import { button, card, circle, group, label, rect } from '../core/kit';
import { range, upTo } from '../core/lists';
import { counted, seatTitle, youAre } from '../core/words';
import { handIndex, legalActions, readAction, toAct } from './rules';
import type { CardState, ExpandingState, NimView } from './rules';
import { facts, resetsLeft, status } from './text';

const WIDTH = 480;
const MARGIN = 16;
const INNER = WIDTH - 2 * MARGIN;
const STONE = { radius: 13, across: 38, down: 32, perRow: 10 };
/** A heading, with a row of cards or buttons under it. */
const SHELF = { height: 98, top: 32, itemHeight: 56 };

export function draw(view: NimView, lastMove?: Move): Drawing {
  const tableHeight = 60 + Math.ceil(view.startingStones / STONE.perRow) * STONE.down;
  const shelves = 'limit' in view ? limitShelves(view) : cardShelves(view, lastMove);

  const below = 12 + tableHeight + 8;
  const bottom = below + shelves.length * SHELF.height;
  return {
    width: WIDTH,
    height: bottom + 40,
    label: `A game of Nim. ${facts(view).join(' ')}`,
    shapes: [
      group(MARGIN, 12, table(view, tableHeight, lastMove), { key: 'table' }),
      ...shelves.map((shapes, row) =>
        group(MARGIN, below + row * SHELF.height, shapes, { key: `shelf-${row}` }),
      ),
      label(WIDTH / 2, bottom + 16, [...youAre(view.viewer), status(view)].join(' '), {
        size: 14,
        fill: 'muted',
      }),
    ],
  };
}

/** Stones lie in fives, to be counted at a glance. Those just taken leave a ring. */
function table({ stones, startingStones }: NimView, height: number, lastMove?: Move): Shape[] {
  const { radius, across, down, perRow } = STONE;
  const taken = lastMove ? readAction(lastMove.action).take : 0;
  const places = range(startingStones).map((index) => {
    const column = index % perRow;
    const x = INNER / 2 + (column - (perRow - 1) / 2) * across + (column < perRow / 2 ? -9 : 9);
    const y = 64 + Math.floor(index / perRow) * down;
    if (index < stones) return group(x, y, stone(), { key: `stone-${index}` });
    return index < stones + taken
      ? circle(x, y, radius - 1, { stroke: 'yellow', strokeWidth: 2, dashed: true })
      : circle(x, y, 3, { fill: 'black', opacity: 0.25 });
  });
  return [
    rect(0, 0, INNER, height, { radius: 14, fill: 'felt' }),
    label(18, 26, counted(stones, 'stone'), { size: 22, bold: true, anchor: 'start', fill: 'paper' }),
    ...(lastMove ? [label(INNER - 18, 27, recap(lastMove), { size: 15, anchor: 'end', fill: 'paper' })] : []),
    ...places,
  ];
}

function stone(): Shape[] {
  return [
    circle(0, 2, STONE.radius, { fill: 'black', opacity: 0.3 }),
    circle(0, 0, STONE.radius, { fill: 'paper' }),
    circle(0, 0, STONE.radius - 1.5, { stroke: 'grey', strokeWidth: 3, opacity: 0.2 }),
  ];
}

function recap({ seat, action }: Move): string {
  const { take, isReset } = readAction(action);
  return `Seat ${seat} took ${take}${isReset ? ' and reset' : ''}`;
}

function heading(text: string, note = '', fill: Colour = 'ink'): Shape[] {
  return [
    label(0, 15, text, { anchor: 'start', bold: true, fill }),
    ...(note ? [label(INNER, 15, note, { size: 14, anchor: 'end', fill: 'muted' })] : []),
  ];
}

/** Places for the numbers from 1 to `count`, side by side. */
function row(count: number, item: (number: number, x: number, width: number) => Group): Group[] {
  const gap = count > 10 ? 3 : 6;
  const pitch = Math.min(54, (INNER + gap) / count);
  return upTo(count).map((number) => item(number, (number - 1) * pitch, pitch - gap));
}

function cardShelves(view: NimView & CardState, lastMove?: Move): Shape[][] {
  const legal = legalActions(view);
  const isShared = view.hands.length === 1;
  return view.hands.map((hand, index) => {
    const isOwner = (seat: Seat): boolean => handIndex(view, seat) === index;
    const cards = row(view.highestCard, (number, x, width) => {
      const action = String(number);
      const shapes = hand.includes(number)
        ? face(
            action,
            width,
            number > view.stones ? 'grey' : isShared ? 'navy' : index === 0 ? 'blue' : 'red',
          )
        : gap(action, width, lastMove?.action === action && isOwner(lastMove.seat));
      const click = isOwner(view.mover) && legal.includes(action) && { action, label: `Play card ${number}` };
      return group(x, SHELF.top, shapes, { key: action, ...click });
    });
    const title = isShared
      ? heading('Shared cards')
      : heading(seatTitle(index, view.viewer), toAct(view).includes(index) ? 'to move' : '');
    return [...title, ...cards];
  });
}

function face(text: string, width: number, fill: Colour): Shape[] {
  const number = label(width / 2, SHELF.itemHeight / 2, text, { size: 20, bold: true, fill: 'paper' });
  return card(width, SHELF.itemHeight, { fill, shapes: [number] });
}

/** Where a spent card lay, or a take that is not on offer. */
function gap(text: string, width: number, isLatest = false): Shape[] {
  const paint = isLatest ? ({ fill: 'highlight', stroke: 'ink' } as const) : ({ stroke: 'line' } as const);
  return [
    rect(0, 0, width, SHELF.itemHeight, { radius: 6, dashed: true, strokeWidth: 1.5, ...paint }),
    label(width / 2, SHELF.itemHeight / 2, text, { size: 15, fill: isLatest ? 'ink' : 'muted' }),
  ];
}

function limitShelves(view: NimView & ExpandingState): Shape[][] {
  const { limit, largestTake, startingResets } = view;
  const legal = legalActions(view);
  const takes = (actionOf: (take: number) => Action): Group[] =>
    row(Math.max(limit, largestTake + 1), (take, x, width) => {
      const [action, text] = [actionOf(take), String(take)];
      if (!legal.includes(action)) return group(x, SHELF.top, gap(text, width), { key: text });
      const place = { x, y: SHELF.top, width, height: SHELF.itemHeight };
      return { ...button(place, { text, name: `Take ${action}`, action }), key: text };
    });
  return [
    [...heading(`Take up to ${limit}`, `Largest take so far: ${largestTake}`), ...takes(String)],
    ...(startingResets > 0
      ? [[...heading('Take and reset', resetsLeft(view)), ...takes((take) => `${take} reset`)]]
      : []),
  ];
}
