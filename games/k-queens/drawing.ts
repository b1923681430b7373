import type { Drawing, Group, Shape } from '../core/drawing';
import type { Move } from '../core/game';
import { nameOf, placeOf, writeCell, type Cell } from '../core/grid';
import { centreOf, indexLabels } from '../core/grid-drawing';
import { circle, grid, group, label, path, rect } from '../core/kit';
import { cellsOf, clashes, outcome, type QueensView } from './rules';
import { status, whereabouts } from './text';

const WIDTH = 480;
const BOARD = { x: 36, y: 72, side: 428 };
const FOOT = BOARD.y + BOARD.side;
/** A cell's side, before the board is scaled to fit. */
const CELL = 48;

export function draw(view: QueensView, lastMove?: Move): Drawing {
  const { size, viewer, movesLeft } = view;
  const ending = outcome(view);
  const isActive = viewer === 0 && !ending;
  const marked = lastMove ? cellsOf(size, lastMove.action) : [];
  const pieces = [
    group(0, 0, squares(view, marked, isActive), { key: 'squares' }),
    rect(0, 0, size * CELL, size * CELL, { radius: 2, stroke: 'muted', strokeWidth: 1.5 }),
    ...clashes(view).map(([one, other]) =>
      path(`M${centreOf(size, CELL, one).join(' ')}L${centreOf(size, CELL, other).join(' ')}`, {
        stroke: 'rival',
        strokeWidth: 2,
        dashed: true,
      }),
    ),
    ...queens(view, isActive),
  ];
  const note = ending?.reason ?? (isActive ? 'Pick a queen, then an empty cell.' : '');
  return {
    width: WIDTH,
    height: FOOT + 48,
    label: `A board of ${size} by ${size}. ${whereabouts(view)} ${status(view)}`,
    shapes: [
      label(BOARD.x, 26, `Moves left: ${movesLeft}`, { size: 18, bold: true, anchor: 'start' }),
      label(WIDTH - 16, 26, `Pairs in line: ${clashes(view).length}`, { fill: 'muted', anchor: 'end' }),
      ...indexLabels(size, BOARD),
      group(BOARD.x, BOARD.y, pieces, { key: 'board', scale: BOARD.side / (size * CELL) }),
      label(BOARD.x + BOARD.side / 2, FOOT + 25, note, { fill: ending ? 'ink' : 'muted' }),
    ],
  };
}

function squares({ size, queens }: QueensView, marked: readonly Cell[], isActive: boolean): Group[] {
  return grid({ columns: size, rows: size, size: CELL }, (cell) => {
    const { x: column, y: row } = placeOf(size, cell);
    const shade = (row + column) % 2 ? 'line' : 'panel';
    const shapes: Shape[] = [rect(0, 0, CELL, CELL, { fill: marked.includes(cell) ? 'highlight' : shade })];
    if (cell === marked[0]) shapes.push(circle(CELL / 2, CELL / 2, 5, { stroke: 'muted', strokeWidth: 1.5 }));
    if (!isActive || queens.includes(cell)) return { shapes };
    return { shapes, part: writeCell(size, cell), label: `Move to ${nameOf(size, cell)}` };
  });
}

function queens({ size, queens }: QueensView, isActive: boolean): Group[] {
  const shapes = [
    circle(0, 1.5, 19, { fill: 'black', opacity: 0.2 }),
    circle(0, 0, 19, { fill: 'navy', stroke: 'paper', strokeWidth: 1.2 }),
    path('M-8 6L-11-6L-5 0L0-9L5 0L11-6L8 6ZM-8 8H8V11H-8Z', { fill: 'paper' }),
    ...[-11, 0, 11].map((x) => circle(x, x ? -6.5 : -10, 2, { fill: 'paper' })),
  ];
  return queens.map((cell, index) =>
    group(...centreOf(size, CELL, cell), shapes, {
      key: `queen-${index}`,
      label: `Queen in ${nameOf(size, cell)}`,
      ...(isActive && { part: `${writeCell(size, cell)} ` }),
    }),
  );
}
