import type { Drawing, Group, Shape } from '../core/drawing';
import type { Move } from '../core/game';
import type { Place } from '../core/grid';
import { button, group, label, rect } from '../core/kit';
import { at, range, sum } from '../core/lists';
import { keysOf } from './keys';
import { CELL, type Button, type Frame, type Scene } from './puzzle';
import { hasCursor, legalActions, outcome, type PuzzleView } from './rules';

const WIDTH = 480;
const TOP = 76;
/** The most that a board may take, either way. */
const SIDE = 408;
const MAX_SCALE = 2.2;
const BUTTON = { height: 46, gap: 8, minWidth: 54, perLetter: 11 };
const KEY_FACES = { up: '↑', down: '↓', left: '←', right: '→', select: 'Select', select2: 'Select 2' };

export function draw<Board>(frame: Frame<Board>, view: PuzzleView<Board>, lastMove?: Move): Drawing {
  const { puzzle, size, usesKeys } = frame;
  const rim = puzzle.hasRim ? 1 : 0;
  const [columns, rows] = [size.width + 2 * rim, size.height + 2 * rim];
  const scale = Math.min(MAX_SCALE, SIDE / CELL / Math.max(columns, rows));
  const pitch = scale * CELL;
  const left = (WIDTH - columns * pitch) / 2;
  const foot = TOP + rows * pitch;
  const legal = legalActions(frame, view);
  const offer: Scene['offer'] = (click, name) => {
    const isOffered = click.part === undefined ? legal.includes(click.action) : view.isToAct;
    return isOffered && !usesKeys ? { ...click, label: name } : { label: name };
  };
  const board = [
    group(0, 0, puzzle.draw(view.board, { offer, lastMove: usesKeys ? undefined : lastMove?.action }), {
      key: 'puzzle',
    }),
    ...(hasCursor(frame) ? [cursorAt(view.cursor, puzzle.keys.cursor?.span ?? 1)] : []),
  ];
  const index = (x: number, y: number, value: number): Shape =>
    label(x, y, String(value), { size: 14, fill: 'muted' });
  const buttons = usesKeys
    ? keysOf(puzzle.keys).map((key) => ({ text: KEY_FACES[key], name: `Press ${key}`, action: key }))
    : (puzzle.buttons ?? []);
  const ending = outcome(frame, view);
  const note = ending?.reason ?? (view.isToAct && !usesKeys ? puzzle.hint : '');
  const status = puzzle.status(view.board);
  return {
    width: WIDTH,
    height: foot + 50 + (buttons.length ? BUTTON.height + 12 : 0),
    label: `A grid ${size.width} wide and ${size.height} high. ${status}. ${ending?.reason ?? ''}`.trim(),
    shapes: [
      label(20, 26, status, { size: 18, bold: true, anchor: 'start' }),
      label(WIDTH - 20, 26, `Steps: ${view.steps}`, { fill: 'muted', anchor: 'end' }),
      ...range(size.width).map((x) => index(left + (x + rim + 0.5) * pitch, TOP - 16, x)),
      ...range(size.height).map((y) => index(left - 18, TOP + (y + rim + 0.5) * pitch, y)),
      group(left + rim * pitch, TOP + rim * pitch, board, { key: 'board', scale }),
      label(WIDTH / 2, foot + 27, note, { fill: ending ? 'ink' : 'muted' }),
      group(0, foot + 50, view.isToAct ? buttonRow(buttons, legal) : [], { key: 'buttons' }),
    ],
  };
}

/** Two lines, so that it shows on any colour. */
function cursorAt({ x, y }: Place, span: number): Group {
  const side = span * CELL - 2;
  const shapes = [
    rect(1, 1, side, side, { radius: 7, stroke: 'surface', strokeWidth: 5 }),
    rect(1, 1, side, side, { radius: 7, stroke: 'rival', strokeWidth: 2.5 }),
  ];
  return group(x * CELL, y * CELL, shapes, { key: 'cursor', label: `Cursor at ${x} ${y}` });
}

/** Each is as wide as its text, unless they must shrink to fit. */
function buttonRow(buttons: readonly Button[], legal: readonly string[]): Group[] {
  const { height, gap, minWidth, perLetter } = BUTTON;
  const wanted = buttons.map(({ text }) => Math.max(minWidth, perLetter * (text.length + 2)) + gap);
  const pitches = wanted.map((pitch) => pitch * Math.min(1, (WIDTH - gap) / sum(wanted)));
  const left = (WIDTH - sum(pitches) + gap) / 2;
  return buttons.flatMap((each, index) => {
    const place = { x: left + sum(pitches.slice(0, index)), y: 0, width: at(pitches, index) - gap, height };
    return each.part !== undefined || legal.includes(each.action) ? [button(place, each)] : [];
  });
}
