import type { Drawing, Group, Shape } from '../core/drawing';
import { placeOf, type Cell, type Direction } from '../core/grid';
import { button, circle, group, label, path, rect } from '../core/kit';

const WIDTH = 480;
const BOARD = { x: 36, y: 84, side: 408 };
const FOOT = BOARD.y + BOARD.side;
const GAP = 8;
/** A cell's side, before the board is scaled to fit. */
const CELL = 40;

const BUTTONS = {
  up: { text: '↑ Up', column: 0, row: 0 },
  left: { text: '← Left', column: -1, row: 1 },
  down: { text: '↓ Down', column: 0, row: 1 },
  right: { text: 'Right →', column: 1, row: 1 },
} as const;

export interface Scene {
  readonly size: number;
  /** Cells beyond the board on each side, which hold a wall. */
  readonly rim?: number;
  readonly label: string;
  readonly progress: readonly [name: string, value: string];
  readonly shapes: readonly Shape[];
}

interface Play {
  readonly status: string;
  readonly movesLeft: number;
  readonly isSeated: boolean;
  readonly offered: readonly Direction[];
}

export function draw(
  { size, rim = 0, ...scene }: Scene,
  { status, movesLeft, isSeated, offered }: Play,
): Drawing {
  const scale = BOARD.side / ((size + 2 * rim) * CELL);
  const inset = rim * CELL * scale;
  return {
    width: WIDTH,
    height: FOOT + (isSeated ? 160 : 52),
    label: `${scene.label} ${status}`,
    shapes: [
      plate(0, ...scene.progress),
      plate(1, 'Moves left', String(movesLeft)),
      group(BOARD.x + inset, BOARD.y + inset, scene.shapes, { key: 'board', scale }),
      label(WIDTH / 2, FOOT + 28, status),
      ...offered.map(directionButton),
    ],
  };
}

/** Shapes about the centre of a cell, whose side is 40. */
export function onCell(size: number, cell: Cell, shapes: readonly Shape[], key?: string): Group {
  const { x, y } = placeOf(size, cell);
  return group((x + 0.5) * CELL, (y + 0.5) * CELL, shapes, key ? { key } : {});
}

export function square(side: number, style: Parameters<typeof rect>[4]): Shape {
  return rect(-side / 2, -side / 2, side, side, style);
}

/** Under the whole board, and `margin` beyond it. */
export function ground(size: number, margin: number, style: Parameters<typeof rect>[4]): Shape {
  return rect(-margin, -margin, size * CELL + 2 * margin, size * CELL + 2 * margin, style);
}

/** The player, and a footprint on the cell that it has just left. */
export function walker(size: number, cell: Cell, from: Cell | null): Group[] {
  const face = [
    circle(0, 1.2, 12, { fill: 'black', opacity: 0.2 }),
    circle(0, 0, 12, { fill: 'blue', stroke: 'paper', strokeWidth: 1.2 }),
    ...[-4, 4].flatMap((x) => [
      circle(x, -2.5, 3, { fill: 'paper' }),
      circle(x, -2.2, 1.4, { fill: 'black' }),
    ]),
    path('M-4 4Q0 7.5 4 4', { stroke: 'paper', strokeWidth: 1.4 }),
  ];
  const footprint = [-2.5, 2.5].map((x) => rect(x - 1.5, x / 2 - 3, 3, 6, { radius: 1.5, fill: 'grey' }));
  return [...(from === null ? [] : [onCell(size, from, footprint)]), onCell(size, cell, face, 'player')];
}

function plate(place: number, name: string, value: string): Group {
  const width = (BOARD.side - GAP) / 2;
  return group(BOARD.x + place * (width + GAP), 16, [
    rect(0, 0, width, 50, { radius: 10, stroke: 'line' }),
    label(14, 25, name, { size: 14, anchor: 'start', fill: 'muted' }),
    label(width - 14, 25, value, { size: 20, bold: true, anchor: 'end' }),
  ]);
}

function directionButton(action: Direction): Group {
  const { text, column, row } = BUTTONS[action];
  const [width, height] = [112, 46];
  const [x, y] = [(WIDTH - width) / 2 + column * (width + GAP), FOOT + 50 + row * (height + GAP)];
  return button({ x, y, width, height }, { text, action, name: `Move ${action}` });
}
