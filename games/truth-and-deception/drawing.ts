import type { Colour, Drawing, Group, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { circle, group, label, rect } from '../core/kit';
import { at, range } from '../core/lists';
import { colourOf } from '../core/two-seats';
import { seatTitle } from '../core/words';
import { wrap } from '../core/wrap';
import { isViewersTurn } from './actions';
import { CAST, guessOf, isTalking, toAct, type View } from './rules';
import { listing, roleOf, status } from './text';

const WIDTH = 480;
const MARGIN = 16;
const GAP = 14;
const INNER = WIDTH - 2 * MARGIN;
const TABLE_TOP = 74;
const CARD_WIDTH = INNER - 2 * GAP;
const PADDING = 18;
const FONT = 18;
const LINE = 26;

export function draw(view: View): Drawing {
  const texts = view.statements.map((text) => wrap(text, (CARD_WIDTH - 2 * PADDING) / FONT));
  // The cards are of one height, so that neither looks the weightier.
  const cardHeight = 62 + LINE * Math.max(...texts.map(({ length }) => length));
  const tableHeight = 2 * cardHeight + 3 * GAP;
  const foot = TABLE_TOP + tableHeight;
  const cards = texts.map((lines, number) =>
    group(
      MARGIN + GAP,
      TABLE_TOP + GAP + number * (cardHeight + GAP),
      face(view, number, lines, cardHeight),
      {
        key: `statement-${number}`,
        ...(isGuessing(view) && {
          action: guessOf(number),
          label: `Guess statement ${number}: ${at(view.statements, number)}`,
        }),
      },
    ),
  );
  return {
    width: WIDTH,
    height: foot + 76,
    label: `Truth and deception. ${listing(view).replaceAll('\n', ' ')} ${status(view)}`,
    shapes: [
      ...CAST.map((_, seat) => nameplate(view, seat)),
      rect(MARGIN, TABLE_TOP, INNER, tableHeight, { radius: 16, fill: 'felt' }),
      ...cards,
      ...progress(view, foot + 24),
      label(WIDTH / 2, foot + 54, status(view)),
    ],
  };
}

function isGuessing(view: View): boolean {
  return isViewersTurn(view) && !isTalking(view);
}

function nameplate(view: View, seat: Seat): Group {
  const width = (INNER - GAP) / 2;
  const isActive = toAct(view).includes(seat);
  const shapes = [
    rect(0, 0, width, 50, {
      radius: 10,
      fill: isActive ? 'highlight' : 'panel',
      stroke: isActive ? 'ink' : 'line',
    }),
    group(24, 25, [mark(seat, true)]),
    label(46, 16, `The ${roleOf(seat)}`, { anchor: 'start', bold: true }),
    label(46, 35, seatTitle(seat, view.viewer), { size: 14, anchor: 'start' }),
  ];
  return group(MARGIN + seat * (width + GAP), 12, shapes, { key: `seat-${seat}` });
}

function face(view: View, number: number, lines: readonly string[], height: number): Shape[] {
  const { truth, guess } = view;
  const isGuessed = number === guess;
  const heading = `Statement ${number}${isGuessed ? ', the guess' : ''}`;
  const verdict = number === truth ? tag('True', 'green') : tag('False', 'red');
  return [
    rect(0, 3, CARD_WIDTH, height, { radius: 12, fill: 'black', opacity: 0.25 }),
    rect(0, 0, CARD_WIDTH, height, {
      radius: 12,
      fill: 'paper',
      ...(isGuessed && { stroke: 'yellow', strokeWidth: 5 }),
    }),
    label(PADDING, 26, heading, { size: 15, anchor: 'start', bold: true, fill: 'navy' }),
    ...(truth === null ? [] : [verdict]),
    ...(isGuessing(view) ? [tag('Guess', 'blue')] : []),
    ...lines.map((line, row) =>
      label(PADDING, 61 + row * LINE, line, { size: FONT, anchor: 'start', fill: 'black' }),
    ),
  ];
}

function tag(text: string, fill: Colour): Group {
  return group(CARD_WIDTH - PADDING - 36, 26, [
    rect(-36, -13, 72, 26, { radius: 13, fill }),
    label(0, 0, text, { size: 14, bold: true, fill: 'paper' }),
  ]);
}

/** A mark for each message, filled once it is sent. */
function progress({ messages, talk }: View, y: number): Group[] {
  return range(messages).map((index) =>
    group(WIDTH / 2 + 22 * (index - (messages - 1) / 2), y, [mark(index % 2, index < talk.length)], {
      key: `message-${index}`,
      scale: 0.7,
    }),
  );
}

/** A circle for the deceiver and a square for the guesser. */
function mark(seat: Seat, isFilled: boolean): Shape {
  const colour = colourOf(seat);
  const paint = { stroke: colour, strokeWidth: 2, ...(isFilled && { fill: colour }) };
  return seat === 1 ? rect(-9, -9, 18, 18, { radius: 3, ...paint }) : circle(0, 0, 10, paint);
}
