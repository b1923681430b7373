import type { Drawing, Group, Shape } from '../core/drawing';
import type { Move, Seat } from '../core/game';
import { nameOf, rowsOf, writeCell } from '../core/grid';
import { centreOf, indexLabels } from '../core/grid-drawing';
import { button, circle, group, label, path, rect, type Traits } from '../core/kit';
import { range } from '../core/lists';
import { nameplates } from '../core/nameplates';
import { BLANK, type Grid } from './grids';
import { cellOf, confinement, openCells, type PositionView, type Puzzle } from './rules';
import { status } from './text';

const WIDTH = 480;
const KEY = { widest: 84, height: 48, gap: 6 };

export function draw(puzzle: Puzzle, view: PositionView, lastMove?: Move): Drawing {
  const { size, seats } = puzzle;
  const span = size * sideOf(puzzle);
  const top = seats === 2 ? 92 : 40;
  const last = view.last ?? (lastMove ? cellOf(puzzle, lastMove.action) : null);
  const isMover = view.viewer === view.mover;
  const rows = rowsOf(size, [...view.board]).map((row) => row.join(' '));
  const board = [
    ...confinement(puzzle, view).map((cell) => tint(puzzle, cell)),
    ...(isMover ? openCells(puzzle, view).map((cell) => target(puzzle, cell)) : []),
    ...frame(puzzle),
    ...(last === null ? [] : [marker(puzzle, last)]),
    ...entries(puzzle, view),
  ];
  return {
    width: WIDTH,
    height: top + span + 56 + KEY.height,
    label: `A grid, row by row, with a dot for a blank: ${rows.join('; ')}. ${status(puzzle, view)}`,
    shapes: [
      ...(seats === 2 ? nameplates(view, WIDTH, seatMark) : []),
      group((WIDTH - span) / 2, top, board, { key: 'board' }),
      label(WIDTH / 2, top + span + 24, status(puzzle, view), { bold: view.mover === null }),
      group(WIDTH / 2, top + span + 46, keypad(puzzle, isMover), { key: 'keypad' }),
    ],
  };
}

/** Of a cell. A small grid is drawn smaller, since huge cells would be no easier to read. */
function sideOf({ size }: Grid): number {
  return Math.min(84, Math.floor(414 / size));
}

/** Without colour, since no value on the board belongs to a seat. */
function seatMark(seat: Seat): Shape[] {
  return [circle(0, 0, 6, { stroke: 'muted', strokeWidth: 2, ...(seat === 0 && { fill: 'muted' }) })];
}

function atCell(grid: Grid, cell: number, shapes: readonly Shape[], traits?: Traits): Group {
  return group(...centreOf(grid.size, sideOf(grid), cell), shapes, traits);
}

/** Centred on the origin, `inset` within a cell. */
function square(grid: Grid, inset: number, style: Parameters<typeof rect>[4]): Shape {
  const side = sideOf(grid) - 2 * inset;
  return rect(-side / 2, -side / 2, side, side, style);
}

function tint(grid: Grid, cell: number): Group {
  return atCell(grid, cell, [square(grid, 0, { fill: 'highlight', opacity: 0.6 })]);
}

function target(grid: Grid, cell: number): Group {
  const shapes = [square(grid, 0, {}), square(grid, 5, { radius: 6, fill: 'panel', stroke: 'line' })];
  return atCell(grid, cell, shapes, {
    key: `blank-${cell}`,
    part: writeCell(grid.size, cell),
    label: `Choose ${nameOf(grid.size, cell)}`,
  });
}

function marker(grid: Grid, cell: number): Group {
  const ring = square(grid, 4, { radius: 7, stroke: 'accent', strokeWidth: 2.5 });
  return atCell(grid, cell, [ring], { key: 'last' });
}

function frame(grid: Grid): Shape[] {
  const { size, box } = grid;
  const side = sideOf(grid);
  const span = size * side;
  const linesEvery = (step: number): string =>
    range(size / step + 1)
      .map((index) => `M${index * step * side} 0v${span}M0 ${index * step * side}h${span}`)
      .join('');
  return [
    path(linesEvery(1), { stroke: 'line', strokeWidth: 1.25 }),
    path(linesEvery(box), { stroke: 'ink', strokeWidth: 2.5 }),
    ...indexLabels(size, { x: 0, y: 0, side: span }, 16),
  ];
}

/** Clues are bold, as if printed, and the rest as if in pen. With two values, a disc behind each 1 shows the runs. */
function entries(grid: Grid, { clues, board }: PositionView): Group[] {
  const side = sideOf(grid);
  const disc = circle(0, 0, side * 0.37, { fill: 'highlight' });
  return grid.cells
    .filter((cell) => board[cell] !== BLANK)
    .map((cell) => {
      const value = board.charAt(cell);
      const isClue = clues[cell] !== BLANK;
      const digit = label(0, 0, value, { size: side * 0.5, bold: isClue, fill: isClue ? 'ink' : 'accent' });
      const shapes = grid.values.length === 2 && value === '1' ? [disc, digit] : [digit];
      return atCell(grid, cell, shapes, { key: `value-${cell}` });
    });
}

/** Centred on x = 0. A key's part opens with the space, so that it cannot be taken for the number of a row. */
function keypad({ values }: Grid, isMover: boolean): Group[] {
  if (!isMover) return [];
  const step = Math.min(KEY.widest, (WIDTH - 30) / values.length);
  return values.map((value, index) => {
    const x = (index - values.length / 2) * step + KEY.gap / 2;
    return button(
      { x, y: 0, width: step - KEY.gap, height: KEY.height },
      { text: value, name: `Write ${value}`, part: ` ${value}` },
    );
  });
}
