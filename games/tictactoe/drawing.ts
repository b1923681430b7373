import type { Drawing, Group, Shape } from '../core/drawing';
import type { Move, Seat } from '../core/game';
import { circle, grid, group, label, path, rect } from '../core/kit';
import { CELLS, EMPTY, legalActions, markOf, SIZE, winningLines, type TictactoeView } from './rules';
import { status } from './text';

const CELL = 144;
const GAP = 8;
const MARGIN = 16;
const WIDTH = SIZE * CELL + (SIZE - 1) * GAP + 2 * MARGIN;
const HEADER = 48;
const SEATS = [0, 1];

export function draw(view: TictactoeView, lastMove?: Move): Drawing {
  const { board } = view;
  const lines = winningLines(board);
  const strokes = lines.map(([first, , last]) => {
    const d = `M${centreOf(first).join(' ')}L${centreOf(last).join(' ')}`;
    return group(
      0,
      0,
      [path(d, { stroke: board[first] === markOf(0) ? 'accent' : 'rival', strokeWidth: 5, opacity: 0.55 })],
      {
        key: `line-${first}-${last}`,
      },
    );
  });
  const marks = SEATS.flatMap((seat) =>
    cellsOf(board, seat).map((cell) =>
      group(...centreOf(cell), [mark(seat, 36)], {
        key: `mark-${cell}`,
        label: `${markOf(seat)} in cell ${cell}`,
      }),
    ),
  );
  const held = SEATS.map((seat) => `${markOf(seat)} holds ${cellsOf(board, seat).join(', ') || 'no cell'}.`);
  return {
    width: WIDTH,
    height: HEADER + WIDTH,
    label: `A tic-tac-toe board. ${held.join(' ')} ${status(view)}`,
    shapes: [
      ...SEATS.map((seat) => nameplate(view, seat)),
      group(MARGIN, HEADER + MARGIN, [...cells(view, lines.flat(), lastMove), ...strokes, ...marks], {
        key: 'board',
      }),
    ],
  };
}

function cells(view: TictactoeView, winning: readonly number[], lastMove: Move | undefined): Group[] {
  const legal = legalActions(view);
  return grid({ columns: SIZE, rows: SIZE, size: CELL, gap: GAP }, (cell) => {
    const action = String(cell);
    const isLast = action === lastMove?.action;
    const tile = rect(0, 0, CELL, CELL, {
      radius: 10,
      fill: isLast || winning.includes(cell) ? 'highlight' : 'panel',
      ...(isLast && { stroke: 'muted', strokeWidth: 1.5 }),
    });
    const number = label(18, 21, action, { size: 18, fill: 'muted' });
    return {
      key: `cell-${cell}`,
      shapes: view.board[cell] === EMPTY ? [tile, number] : [tile],
      ...(legal.includes(action) && { action, label: `Mark cell ${cell}` }),
    };
  });
}

function nameplate({ viewer, mover }: TictactoeView, seat: Seat): Group {
  const width = (WIDTH - 2 * MARGIN - GAP) / 2;
  const isMoving = seat === mover;
  const shapes = [
    rect(0, 0, width, 40, { radius: 10, stroke: isMoving ? 'ink' : 'line', strokeWidth: isMoving ? 1.5 : 1 }),
    group(22, 20, [mark(seat, 8)]),
    label(42, 20, `Seat ${seat}${seat === viewer ? ' (you)' : ''}`, { anchor: 'start' }),
    ...(isMoving ? [label(width - 12, 20, 'to move', { size: 14, anchor: 'end', fill: 'muted' })] : []),
  ];
  return group(MARGIN + seat * (width + GAP), 12, shapes, { key: `seat-${seat}` });
}

/** Centred on the origin. The cross is a little smaller, so that the two look the same size. */
function mark(seat: Seat, radius: number): Shape {
  const strokeWidth = radius / 3;
  if (seat === 1) return circle(0, 0, radius, { stroke: 'rival', strokeWidth });
  const arm = radius * 0.875;
  return path(`M${-arm} ${-arm}L${arm} ${arm}M${arm} ${-arm}L${-arm} ${arm}`, {
    stroke: 'accent',
    strokeWidth,
  });
}

function cellsOf(board: string, seat: Seat): number[] {
  return CELLS.filter((cell) => board[cell] === markOf(seat));
}

function centreOf(cell: number): [number, number] {
  const along = (steps: number): number => steps * (CELL + GAP) + CELL / 2;
  return [along(cell % SIZE), along(Math.floor(cell / SIZE))];
}
