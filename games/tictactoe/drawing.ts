import type { Drawing, Group, Shape } from '../core/drawing';
import type { Move, Seat } from '../core/game';
import { circle, grid, group, label, path, rect } from '../core/kit';
import { at } from '../core/lists';
import { colourOf, SEATS } from '../core/two-seats';
import { EMPTY, holderOf, markOf, status, winningLines, type Layout, type PositionView } from './lines';
import { nameplates } from '../core/nameplates';
import { legalActions } from './rules';

const WIDTH = 480;
const GAP = 8;
const MARGIN = 16;
const HEADER = 48;

export function draw(layout: Layout, view: PositionView, lastMove?: Move): Drawing {
  const { board } = view;
  const cellsOf = (seat: Seat): number[] => layout.cells.filter((cell) => board[cell] === markOf(seat));
  const strokes = winningLines(layout, board).map((line) => {
    const [first, last] = [at(line, 0), at(line, line.length - 1)];
    const d = `M${centreOf(layout, first).join(' ')}L${centreOf(layout, last).join(' ')}`;
    const stroke = colourOf(holderOf(board, first));
    return group(0, 0, [path(d, { stroke, strokeWidth: 5, opacity: 0.55 })], {
      key: `line-${first}-${last}`,
    });
  });
  const marks = SEATS.flatMap((seat) =>
    cellsOf(seat).map((cell) =>
      group(...centreOf(layout, cell), [mark(seat, sideOf(layout) / 4)], {
        key: `mark-${cell}`,
        label: `${markOf(seat)} in cell ${cell}`,
      }),
    ),
  );
  const held = SEATS.map((seat) => `${markOf(seat)} holds ${cellsOf(seat).join(', ') || 'no cell'}.`);
  return {
    width: WIDTH,
    height: HEADER + WIDTH,
    label: `A tic-tac-toe board. ${held.join(' ')} ${status(layout, view)}`,
    shapes: [
      ...nameplates(view, WIDTH, (seat) => [mark(seat, 8)]),
      group(MARGIN, HEADER + MARGIN, [...tiles(layout, view, lastMove), ...strokes, ...marks], {
        key: 'board',
      }),
    ],
  };
}

function tiles(layout: Layout, view: PositionView, lastMove: Move | undefined): Group[] {
  const legal = legalActions(view);
  const winning = winningLines(layout, view.board).flat();
  const size = sideOf(layout);
  return grid({ columns: layout.columns, rows: layout.rows, size, gap: GAP }, (cell) => {
    const action = String(cell);
    const isLast = action === lastMove?.action;
    const tile = rect(0, 0, size, size, {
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

/** Of one cell. */
function sideOf({ columns }: Layout): number {
  return (WIDTH - 2 * MARGIN - (columns - 1) * GAP) / columns;
}

function centreOf(layout: Layout, cell: number): [number, number] {
  const side = sideOf(layout);
  const along = (steps: number): number => steps * (side + GAP) + side / 2;
  return [along(cell % layout.columns), along(Math.floor(cell / layout.columns))];
}
