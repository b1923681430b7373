import type { Colour, Drawing, Group, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { beside, type Cell, type Direction } from '../core/grid';
import { centreOf, indexLabels } from '../core/grid-drawing';
import { button, circle, grid, group, label, path, rect } from '../core/kit';
import { at } from '../core/lists';
import { plate } from '../core/nameplates';
import { colourOf, SEATS } from '../core/two-seats';
import { counted, seatTitle } from '../core/words';
import { pointsOf } from './rules';
import { status, whereabouts } from './text';
import { legalActions, type View } from './view';

const WIDTH = 480;
const MARGIN = 16;
const GAP = 8;
const BOARD = { x: 36, y: 88, side: 428 };
const FOOT = BOARD.y + BOARD.side;
/** A cell's side, before the board is scaled to fit. */
const CELL = 40;

const ANGLES = { right: 0, down: 90, left: 180, up: 270 } as const;
const BUTTONS = {
  up: { text: '↑ Up', column: 1, row: 0 },
  left: { text: '← Left', column: 0, row: 1 },
  down: { text: '↓ Down', column: 1, row: 1 },
  right: { text: 'Right →', column: 2, row: 1 },
} as const;

export function draw(view: View): Drawing {
  return {
    width: WIDTH,
    // A seat keeps the room for its buttons while it waits, so that the page does not jump.
    height: FOOT + (typeof view.viewer === 'number' ? 152 : 48),
    label: `A snake board. ${whereabouts(view).replaceAll('\n', ' ')} ${status(view)}`,
    shapes: [
      ...SEATS.map((seat) => nameplate(view, seat)),
      ...indexLabels(view.position.size, BOARD),
      board(view),
      label(WIDTH / 2, FOOT + 24, status(view)),
      ...legalActions(view).map(directionButton),
    ],
  };
}

function nameplate({ viewer, position, toAct, pending }: View, seat: Seat): Group {
  const width = (WIDTH - 2 * MARGIN - GAP) / 2;
  const snake = at(position.snakes, seat);
  const isChoosing = toAct.includes(seat);
  const live = isChoosing ? 'choosing' : `chose ${pending[seat] ?? 'in secret'}`;
  const final = snake.crash ? 'crashed' : 'alive';
  const shapes = [
    plate(width, 50, isChoosing),
    group(25, 25, head(seat, 'up'), { scale: 0.85 }),
    label(48, 16, seatTitle(seat, viewer), { anchor: 'start' }),
    label(48, 35, toAct.length > 0 ? live : final, { size: 14, anchor: 'start', fill: 'muted' }),
    label(width - 12, 25, String(pointsOf(snake)), { size: 22, bold: true, anchor: 'end' }),
  ];
  return group(MARGIN + seat * (width + GAP), 12, shapes, {
    key: `seat-${seat}`,
    label: `Seat ${seat}, ${counted(pointsOf(snake), 'point')}`,
  });
}

function board(view: View): Group {
  const { size, snakes, apples } = view.position;
  const side = size * CELL;
  const tiles = grid({ columns: size, rows: size, size: CELL }, (cell) => ({
    shapes: [rect(1, 1, CELL - 2, CELL - 2, { radius: 5, fill: isHead(cell) ? 'highlight' : 'panel' })],
  }));
  function isHead(cell: Cell): boolean {
    return snakes.some(({ body, heading }) => heading && body[0] === cell);
  }
  const deadFirst = at(snakes, 1).crash ? SEATS.toReversed() : SEATS;
  const shapes = [
    group(0, 0, tiles, { key: 'tiles' }),
    rect(-2, -2, side + 4, side + 4, { radius: 7, stroke: 'muted', strokeWidth: 2 }),
    ...apples.map((cell) => group(...centreOf(size, CELL, cell), APPLE, { key: `apple-${cell}` })),
    ...deadFirst.flatMap((seat) => segments(view, seat)),
    ...SEATS.flatMap((seat) => omen(view, seat)),
  ];
  return group(BOARD.x, BOARD.y, shapes, { key: 'board', scale: BOARD.side / side });
}

const APPLE: readonly Shape[] = [
  path('M0-7C-8-13-15-5-12 4C-10 12-4 15 0 12C4 15 10 12 12 4C15-5 8-13 0-7Z', { fill: 'red' }),
  path('M0-8C0-14 4-17 9-16C9-11 5-8 0-8Z', { fill: 'green' }),
];

/** Keyed by their distance from the head, so that each glides to where the one ahead of it was. */
function segments({ position: { size, snakes } }: View, seat: Seat): Group[] {
  const { body, heading } = at(snakes, seat);
  const stroke = colourOf(seat);
  const groups = body.map((cell, index) => {
    const [x, y] = centreOf(size, CELL, cell);
    const key = `snake-${seat}-${index}`;
    if (index === 0) return group(x, y, head(seat, heading ?? (seat === 0 ? 'right' : 'left')), { key });
    const [aheadX, aheadY] = centreOf(size, CELL, at(body, index - 1));
    const link = path(`M0 0L${aheadX - x} ${aheadY - y}`, { stroke, strokeWidth: 22 });
    return group(x, y, [link, blob(seat, 11, stroke), blob(seat, 4, 'surface')], { key });
  });
  return groups.toReversed();
}

function head(seat: Seat, facing: Direction): Shape[] {
  const eyes = [-7, 7].flatMap((y) => [
    circle(5, y, 4.5, { fill: 'paper' }),
    circle(6.5, y, 2.3, { fill: 'black' }),
  ]);
  return [blob(seat, 16, colourOf(seat)), group(0, 0, eyes, { rotate: ANGLES[facing] })];
}

/** Seat 0 is round and Seat 1 square, so that colour is not all that tells them apart. */
function blob(seat: Seat, radius: number, fill: Colour): Shape {
  if (seat === 0) return circle(0, 0, radius, { fill });
  return rect(-radius, -radius, 2 * radius, 2 * radius, { radius: radius / 4, fill });
}

/** Just ahead of the head: a cross where the snake crashed, or an arrow for the move that it has chosen. */
function omen({ position: { size, snakes }, pending }: View, seat: Seat): Group[] {
  const { body, heading, crash } = at(snakes, seat);
  const direction = crash ? heading : pending[seat];
  if (!direction) return [];
  const [[x, y], step] = [centreOf(size, CELL, at(body, 0)), beside({ x: 0, y: 0 }, direction)];
  const shapes = [
    circle(0, 0, 9, { fill: 'ink' }),
    path(crash ? 'M-4-4L4 4M4-4L-4 4' : 'M-2-4L3 0L-2 4', { stroke: 'surface', strokeWidth: 2.2 }),
  ];
  return [
    group(x + 22 * step.x, y + 22 * step.y, shapes, { key: `omen-${seat}`, rotate: ANGLES[direction] }),
  ];
}

function directionButton(action: Direction): Group {
  const { text, column, row } = BUTTONS[action];
  const [width, height] = [112, 46];
  const x = (WIDTH - width) / 2 + (column - 1) * (width + GAP);
  return button(
    { x, y: FOOT + 44 + row * (height + GAP), width, height },
    { text, action, name: `Move ${action}` },
  );
}
