import type { Drawing, Group, Shape } from '../core/drawing';
import type { Move, Seat } from '../core/game';
import { placeOf, writeCell } from '../core/grid';
import { indexLabels } from '../core/grid-drawing';
import { circle, grid, group, label, path, rect } from '../core/kit';
import { at } from '../core/lists';
import { plate } from '../core/nameplates';
import { colourOf } from '../core/two-seats';
import { seatTitle } from '../core/words';
import { cellOf, linkOf } from './board';
import { wordingOf } from './hints';
import { isToAct, outcome, toAct, type SuperplyView } from './rules';
import { caption } from './text';

const WIDTH = 480;
const MARGIN = 16;
const PLATE = (WIDTH - 2 * MARGIN - 8) / 2;
const BOARD = { x: 46, y: 178, side: 406 };
const FOOT = BOARD.y + BOARD.side;
/** A cell's side, before the board is scaled to fit. */
const CELL = 44;

/** Cells that pass are not marked: working them out is part of the game. */
export function draw(view: SuperplyView, lastMove?: Move): Drawing {
  const miss = view.wasMiss && lastMove ? `Seat ${lastMove.seat} missed at ${lastMove.action}.` : '';
  return {
    width: WIDTH,
    height: FOOT + 48,
    label: `A Superply board. ${caption(view).replaceAll('\n', ' ')}`,
    shapes: [
      nameplate(view, 0),
      nameplate(view, 1),
      ...banner(view),
      ...frame(view),
      board(view, lastMove),
      label(BOARD.x + BOARD.side / 2, FOOT + 31, miss, { fill: 'muted' }),
    ],
  };
}

function nameplate(view: SuperplyView, seat: Seat): Group {
  const isMoving = toAct(view).includes(seat);
  const shapes = [
    plate(PLATE, 52, isMoving),
    group(24, 26, [mark(seat)], { scale: 0.85 }),
    label(46, 17, seatTitle(seat, view.viewer), { anchor: 'start' }),
    label(46, 37, `misses left: ${at(view.missesLeft, seat)}`, { size: 14, anchor: 'start', fill: 'muted' }),
    label(PLATE - 22, 26, seat === 0 ? '↔' : '↕', { size: 24, fill: colourOf(seat) }),
  ];
  return group(MARGIN + seat * (PLATE + 8), 12, shapes, { key: `seat-${seat}` });
}

function banner(view: SuperplyView): Shape[] {
  const [headline, note] = view.hint
    ? [wordingOf(view.hint).replace('*', '×').replace('-', '−'), 'a = row + 1,  b = column + 1']
    : ['Game over', outcome(view)?.reason ?? ''];
  return [
    rect(MARGIN, 74, WIDTH - 2 * MARGIN, 64, { radius: 10, fill: 'panel' }),
    label(WIDTH / 2, 96, headline, { size: 21, bold: true }),
    label(WIDTH / 2, 122, note, { size: 14, fill: 'muted' }),
  ];
}

/** The edges in their seats' colours, and the indices outside them. */
function frame({ size }: SuperplyView): Shape[] {
  const { x, y, side } = BOARD;
  return [
    ...[-10, side + 4].flatMap((offset) => [
      rect(x + offset, y + 2, 6, side - 4, { radius: 3, fill: colourOf(0) }),
      rect(x + 2, y + offset, side - 4, 6, { radius: 3, fill: colourOf(1) }),
    ]),
    ...indexLabels(size, BOARD, 23),
  ];
}

function board(view: SuperplyView, lastMove?: Move): Group {
  const { size, owners, mover, wasMiss } = view;
  const last = lastMove && cellOf(size, lastMove.action);
  const lit = wasMiss ? [] : [last, ...linkOf(view, mover)];
  const cells = grid({ columns: size, rows: size, size: CELL }, (cell) => {
    const owner = owners[cell] ?? null;
    const { x: column, y: row } = placeOf(size, cell);
    const tile = rect(1.5, 1.5, CELL - 3, CELL - 3, {
      radius: 5,
      fill: lit.includes(cell) ? 'highlight' : 'panel',
      stroke: cell === last ? 'ink' : 'line',
      strokeWidth: cell === last ? 1.2 : 0.6,
      dashed: cell === last && wasMiss,
    });
    return {
      shapes: owner === null ? [tile] : [tile, group(CELL / 2, CELL / 2, [mark(owner)], { key: 'mark' })],
      label: `Row ${row}, column ${column}, ${owner === null ? 'blank' : `held by Seat ${owner}`}`,
      ...(isToAct(view) && { action: writeCell(size, cell) }),
    };
  });
  return group(BOARD.x, BOARD.y, cells, { key: 'board', scale: BOARD.side / (size * CELL) });
}

function mark(seat: Seat): Shape {
  const paint = { stroke: colourOf(seat), strokeWidth: 4.5 };
  return seat === 0 ? path('M-10-10L10 10M10-10L-10 10', paint) : circle(0, 0, 11, paint);
}
