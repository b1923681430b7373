import type { Drawing, Group, Shape } from '../core/drawing';
import { circle, group, label, path, rect } from '../core/kit';
import { at } from '../core/lists';
import { plate } from '../core/nameplates';
import { colourOf } from '../core/two-seats';
import { seatTitle } from '../core/words';
import { drawnFrom, legalActions, scoresOf, toAct, type BagsView, type Coins } from './rules';
import { status } from './text';

const WIDTH = 480;
const MARGIN = 16;
const GAP = 8;
const INNER = WIDTH - 2 * MARGIN;
const HALF = (INNER - GAP) / 2;
const TABLE_TOP = 84;
/** From one coin's centre to the next. */
const PITCH = 21;
const COINS_PER_ROW = 5;
const BAG_HEIGHT = 88;
const CONTENTS_ROW = 34;
const SACK =
  'M-9 16 L-17 2 Q-8 6 0 1 Q8 6 17 2 L9 16 C26 26 35 44 31 57 Q28 68 0 68 Q-28 68 -31 57 C-35 44 -26 26 -9 16Z';

export function draw(view: BagsView): Drawing {
  const { contents } = view;
  const rows = Math.ceil(contents.length / 4);
  const columns = Math.ceil(contents.length / rows);
  const longest = Math.max(...contents.map(({ length }) => length));
  const rowHeight = BAG_HEIGHT + PITCH * Math.ceil(longest / COINS_PER_ROW);
  const tableHeight = rows * rowHeight + 20;
  const listTop = TABLE_TOP + tableHeight + 40;
  const legal = legalActions(view);
  const bags = contents.map((_, bag) => {
    const row = Math.floor(bag / columns);
    const inRow = Math.min(columns, contents.length - row * columns);
    const x = WIDTH / 2 + ((bag % columns) - (inRow - 1) / 2) * ((INNER - GAP) / columns);
    const action = String(bag);
    const click = legal.includes(action) ? { action, label: `Draw from bag ${bag}` } : {};
    const shapes = [...sack(view, bag), ...coinsOf(view, bag)];
    return group(x, TABLE_TOP + 14 + row * rowHeight, shapes, { key: `bag-${bag}`, ...click });
  });
  return {
    width: WIDTH,
    height: listTop + Math.ceil(contents.length / 2) * CONTENTS_ROW + 10,
    label: `${contents.length} bags of coins. ${status(view)}`,
    shapes: [
      ...tallies(view),
      rect(MARGIN, TABLE_TOP, INNER, tableHeight, { radius: 14, fill: 'felt' }),
      ...bags,
      label(WIDTH / 2, listTop - 18, 'What the bags held at the start, in some order', {
        size: 15,
        fill: 'muted',
      }),
      ...contents.map((coins, index) =>
        group(
          MARGIN + (index % 2) * (HALF + GAP),
          listTop + Math.floor(index / 2) * CONTENTS_ROW,
          tray(coins),
        ),
      ),
    ],
  };
}

function tallies(view: BagsView): Group[] {
  const { seats, viewer, picks, draws } = view;
  const scores = scoresOf(view).map((value, seat) => ({
    name: seats === 1 ? 'Score' : seatTitle(seat, viewer),
    value,
    fill: colourOf(seat),
    isMoving: seats > 1 && toAct(view).includes(seat),
  }));
  const left = { name: 'Draws left', value: picks - draws.length, fill: 'ink', isMoving: false } as const;
  const width = (INNER - seats * GAP) / (seats + 1);
  return [...scores, left].map(({ name, value, fill, isMoving }, index) =>
    group(MARGIN + index * (width + GAP), 12, [
      plate(width, 62, isMoving),
      label(12, 17, name, { size: 14, anchor: 'start', fill: 'muted' }),
      label(12, 42, String(value), { size: 26, anchor: 'start', bold: true, fill }),
      ...(isMoving ? [label(width - 12, 45, 'to draw', { size: 14, anchor: 'end' })] : []),
    ]),
  );
}

/** It hangs from the origin. */
function sack({ isEmpty }: BagsView, bag: number): Shape[] {
  if (at(isEmpty, bag)) {
    return [
      path(SACK, { stroke: 'paper', dashed: true, opacity: 0.55 }),
      label(0, 35, String(bag), { size: 18, fill: 'paper' }),
      label(0, 53, 'empty', { size: 14, fill: 'paper' }),
    ];
  }
  return [
    group(0, 3, [path(SACK, { fill: 'black', opacity: 0.25 })]),
    path(SACK, { fill: 'paper' }),
    path(SACK, { fill: 'orange', opacity: 0.3 }),
    rect(-12, 13, 24, 6, { radius: 3, fill: 'red' }),
    label(0, 45, String(bag), { size: 24, bold: true, fill: 'black' }),
  ];
}

/** Those drawn so far, the latest ringed, and then faintly those to come, for a viewer who sees them. */
function coinsOf(view: BagsView, bag: number): Group[] {
  const drawn = drawnFrom(view, bag);
  const latest = view.draws.at(-1)?.bag === bag ? drawn.length - 1 : -1;
  return [...drawn, ...(view.left?.[bag] ?? [])].map((value, index, { length }) => {
    const column = (index % COINS_PER_ROW) - (Math.min(length, COINS_PER_ROW) - 1) / 2;
    const ring = index === latest ? [circle(0, 0, 12, { stroke: 'paper', strokeWidth: 2.5 })] : [];
    const faint = [circle(0, 0, 9.5, { stroke: 'yellow', dashed: true }), figure(value, 'paper')];
    const shapes = index < drawn.length ? [...ring, ...coin(value)] : faint;
    return group(column * PITCH, 84 + Math.floor(index / COINS_PER_ROW) * PITCH, shapes, {
      key: `coin-${index}`,
    });
  });
}

function tray(coins: Coins): Shape[] {
  return [
    rect(0, 0, HALF, CONTENTS_ROW - 6, { radius: 14, fill: 'panel' }),
    ...coins.map((value, index) => group(15.5 + index * PITCH, 14, coin(value))),
  ];
}

function coin(value: number): Shape[] {
  return [circle(0, 0, 9.8, { fill: 'yellow' }), figure(value, 'black')];
}

function figure(value: number, fill: 'black' | 'paper'): Shape {
  return label(0, 0, String(value), { size: value < 10 ? 14 : 12, bold: true, fill });
}
