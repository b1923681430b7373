import type { Drawing, Group, Paint, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { button, circle, group, label, rect } from '../core/kit';
import { at } from '../core/lists';
import { plate } from '../core/nameplates';
import { colourOf } from '../core/two-seats';
import { seatTitle } from '../core/words';
import { legalActions, outcome, PIG, toAct, totalOf, type PigView } from './rules';
import { facts, recap } from './text';

const WIDTH = 480;
const MARGIN = 16;
const GAP = 8;
const INNER = WIDTH - 2 * MARGIN;
const HALF = (INNER - GAP) / 2;
const TABLE = { top: 124, height: 204 };
const BUTTONS = { top: TABLE.top + TABLE.height + 12, height: 52 };
const DIE = 52;
const MAX_DICE_SHOWN = 6;
/** For each face, its pips on a grid of 3 by 3, numbered row by row. */
const PIPS = [[4], [2, 6], [2, 4, 6], [0, 2, 6, 8], [0, 2, 4, 6, 8], [0, 2, 3, 5, 6, 8]]; // prettier-ignore

export function draw(view: PigView): Drawing {
  return {
    width: WIDTH,
    height: BUTTONS.top + BUTTONS.height + MARGIN,
    label: `A game of Pig. ${facts(view).join(' ')}`,
    shapes: [scorecard(view, 0), scorecard(view, 1), table(view), ...controls(view)],
  };
}

/** Its bar is solid for what is banked, and faint for what holding would add. */
function scorecard(view: PigView, seat: Seat): Group {
  const { viewer, target, scores, turn } = view;
  const isMoving = toAct(view).includes(seat);
  const score = at(scores, seat);
  const fill = colourOf(seat);
  const bar = (points: number, paint: Paint): Shape =>
    rect(14, 78, (HALF - 28) * Math.min(1, points / target), 8, { radius: 4, ...paint });
  const shapes = [
    plate(HALF, 100, isMoving),
    label(14, 21, seatTitle(seat, viewer), { anchor: 'start' }),
    ...(isMoving ? [label(HALF - 14, 21, 'to move', { size: 14, anchor: 'end', fill: 'muted' })] : []),
    label(14, 53, String(score), { size: 32, anchor: 'start', bold: true, fill }),
    label(HALF - 14, 58, `of ${target}`, { size: 14, anchor: 'end', fill: 'muted' }),
    bar(target, { fill: 'panel' }),
    bar(score + (isMoving ? totalOf(turn) : 0), { fill, opacity: 0.35 }),
    bar(score, { fill }),
  ];
  return group(MARGIN + seat * (HALF + GAP), 12, shapes, { key: `seat-${seat}` });
}

/** A finished turn stays on the table until the next roll, so that the last move is always in sight. */
function table(view: PigView): Group {
  const { turn, previous, moves } = view;
  const ended = turn.rolls.length === 0 ? previous : null;
  const { rolls } = ended ?? turn;
  const isHeld = ended !== null && !rolls.includes(PIG);
  const firstMove = moves - rolls.length - Number(isHeld);
  const skipped = Math.max(0, rolls.length - MAX_DICE_SHOWN);
  const dice = rolls.slice(skipped).map((face, index, { length }) => {
    const x = INNER / 2 + (index - (length - 1) / 2) * (DIE + 14);
    const shapes = die(face, !isHeld && index === length - 1);
    return group(x, 92, shapes, { key: `die-${firstMove + skipped + index}` });
  });
  const note = (y: number, text: string): Shape => label(INNER / 2, y, text, { size: 15, fill: 'paper' });
  const caption = ended
    ? recap(ended)
    : `Seat ${turn.seat} has rolled${skipped ? ` ${skipped} more before these` : ''}`;
  const headline = outcome(view) ? 'Game over' : `Turn total: ${totalOf(turn)}`;
  const shapes = [
    rect(0, 0, INNER, TABLE.height, { radius: 14, fill: 'felt' }),
    moves === 0 ? note(92, 'Roll to add points. A 1 loses the turn’s total.') : note(30, caption),
    ...dice,
    label(INNER / 2, 164, headline, { size: 24, bold: true, fill: 'paper' }),
  ];
  return group(MARGIN, TABLE.top, shapes, { key: 'table' });
}

/** Centred on the origin. */
function die(face: number, isLatest: boolean): Shape[] {
  const square = (side: number, drop: number, paint: Paint): Shape =>
    rect(-side / 2, drop - side / 2, side, side, { radius: side / 5, ...paint });
  const pips = at(PIPS, face - 1).map((place) => {
    const [x, y] = [(place % 3) - 1, Math.floor(place / 3) - 1];
    return circle(13 * x, 13 * y, face === PIG ? 8 : 4.5, { fill: face === PIG ? 'red' : 'black' });
  });
  return [
    square(DIE, 2, { fill: 'black', opacity: 0.25 }),
    square(DIE, 0, { fill: 'paper' }),
    ...pips,
    ...(isLatest ? [square(DIE + 10, 0, { stroke: 'yellow', strokeWidth: 2.5 })] : []),
  ];
}

function controls(view: PigView): Shape[] {
  const { top: y, height } = BUTTONS;
  const legal = legalActions(view);
  if (legal.length === 0) {
    const status = outcome(view)?.reason ?? `Seat ${view.turn.seat} is to roll or hold.`;
    return [label(WIDTH / 2, y + height / 2, status, { fill: 'muted' })];
  }
  return legal.map((action, index) => {
    const text = action === 'roll' ? 'Roll' : `Hold ${totalOf(view.turn)}`;
    const place = { x: MARGIN + index * (HALF + GAP), y, width: HALF, height };
    return { ...button(place, { text, action }), key: action };
  });
}
