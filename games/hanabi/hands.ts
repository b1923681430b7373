import type { Group, Shape } from '../core/drawing';
import type { Seat } from '../core/game';
import { button, circle, group, label, rect } from '../core/kit';
import { at, range } from '../core/lists';
import { seatTitle } from '../core/words';
import { writeAction } from './actions';
import { ranksOf, type Trait } from './cards';
import { CARD, heldCard, NOTE_HEIGHT, symbol } from './faces';
import { seatToAct } from './table';
import { describeCard, traitName } from './text';
import { legalActions, type View } from './view';

export const WIDTH = 480;

const GAP = 8;
const CARDS_TOP = 32;
const BUTTON_SIZE = 36;

/** Where a hand's cards go: `left` is the middle of the first. */
interface Layout {
  readonly left: number;
  readonly pitch: number;
  readonly scale: number;
  readonly height: number;
}

/** One panel a seat, in the order of play, with the viewer's last and so nearest. */
export function drawHands(view: View, top: number): { shapes: Shape[]; bottom: number } {
  const { variant, viewer } = view;
  const first = typeof viewer === 'number' ? viewer + 1 : 0;
  const legal = legalActions(view);
  const shapes: Shape[] = [];
  let y = top;
  for (const index of range(variant.seats)) {
    const seat = (first + index) % variant.seats;
    const layout = layoutOf(view, seat);
    shapes.push(panel(view, seat, y, layout), ...cards(view, seat, y + CARDS_TOP, layout));
    if (typeof viewer === 'number') {
      const buttons =
        seat === viewer ? cardButtons(view, seat, y, layout) : hintButtons(view, seat, index + 1, y);
      shapes.push(...buttons.map((each) => (legal.includes(each.action ?? '') ? each : disabled(each))));
    }
    y += layout.height + GAP;
  }
  return { shapes, bottom: y - GAP };
}

/** The ring around whatever the last move touched. */
export function marked({ width, height }: typeof CARD): Shape {
  const margin = width < CARD.width ? 1.5 : 2.5;
  return rect(-margin, -margin, width + 2 * margin, height + 2 * margin, {
    radius: width / 9 + margin,
    stroke: 'orange',
    strokeWidth: 2.5,
  });
}

function layoutOf({ variant, viewer }: View, seat: Seat): Layout {
  const heightAt = (scale: number): number => CARDS_TOP + scale * (CARD.height + NOTE_HEIGHT) + GAP;
  const centred = (pitch: number): number => (WIDTH - (variant.handSize - 1) * pitch) / 2;
  if (seat === viewer) {
    return { left: centred(92), pitch: 92, scale: 1.25, height: heightAt(1.25) + 2 * BUTTON_SIZE + 14 };
  }
  if (typeof viewer !== 'number') return { left: centred(72), pitch: 72, scale: 1, height: heightAt(1) };
  return { left: 35, pitch: variant.handSize < 5 ? 62 : 55, scale: 1, height: heightAt(1) };
}

function panel({ variant, table, viewer }: View, seat: Seat, y: number, { height }: Layout): Group {
  const isToAct = seat === seatToAct(variant, table);
  const name = seatTitle(seat, viewer);
  const turn = seat === viewer ? 'Your turn' : 'To move';
  return group(0, y, [
    rect(1, 1, WIDTH - 2, height - 2, {
      radius: 12,
      fill: 'panel',
      ...(isToAct && { stroke: 'accent', strokeWidth: 1.5 }),
    }),
    label(12, 17, name, { size: 14, bold: true, anchor: 'start' }),
    ...(isToAct
      ? [
          circle(WIDTH - 17, 17, 4, { fill: 'accent' }),
          label(WIDTH - 27, 17, turn, { size: 14, fill: 'accent', anchor: 'end' }),
        ]
      : []),
  ]);
}

function cards(
  { variant, table, hands }: View,
  seat: Seat,
  y: number,
  { left, pitch, scale }: Layout,
): Group[] {
  const last = table.log.at(-1);
  const touched = last?.type === 'hint' && last.to === seat ? last.slots : [];
  return at(hands, seat).map((seen, slot) =>
    group(
      left + slot * pitch - (scale * CARD.width) / 2,
      y,
      [...heldCard(variant, seen), ...(touched.includes(slot) ? [marked(CARD)] : [])],
      { key: `card-${seen.id}`, scale, label: `Seat ${seat}, card ${slot}: ${describeCard(variant, seen)}` },
    ),
  );
}

function cardButtons({ hands }: View, seat: Seat, top: number, { left, pitch, height }: Layout): Group[] {
  const width = pitch - 6;
  return range(at(hands, seat).length).flatMap((slot) =>
    (['play', 'discard'] as const).map((type, row) => {
      const y = top + height - 6 - (2 - row) * (BUTTON_SIZE + 4);
      const verb = type === 'play' ? 'Play' : 'Discard';
      return button(
        { x: left + slot * pitch - width / 2, y, width, height: BUTTON_SIZE },
        {
          text: type === 'play' ? `${verb} ${slot}` : verb,
          action: writeAction({ type, slot }),
          name: `${verb} card ${slot}`,
        },
      );
    }),
  );
}

function hintButtons({ variant }: View, seat: Seat, offset: number, top: number): Group[] {
  const pitch = BUTTON_SIZE + 1;
  const height = 44;
  const rows: (readonly Trait[])[] = [variant.suits, ranksOf(variant)];
  const left = WIDTH - 7 - variant.suits.length * pitch;
  return rows.flatMap((traits, row) =>
    traits.map((trait, column) => {
      const box = {
        x: left + column * pitch,
        y: top + CARDS_TOP + row * (height + 4),
        width: BUTTON_SIZE - 2,
        height,
      };
      const action = writeAction({ type: 'hint', offset, trait });
      const name = `Hint ${traitName(trait)} to Seat ${seat}`;
      if (typeof trait === 'number') return button(box, { text: String(trait), action, name });
      const blank = button(box, { text: '', action, name });
      const face = [
        symbol(trait, box.width / 2, 15, 16),
        label(box.width / 2, 33, trait, { size: 13, bold: true }),
      ];
      return { ...blank, shapes: [...blank.shapes, ...face] };
    }),
  );
}

/** A button stays in its place while it cannot be used, so that the board holds still between turns. */
function disabled({ x, y, shapes }: Group): Group {
  const fade = (shape: Shape): Shape => {
    if (shape.kind === 'group') return { ...shape, shapes: shape.shapes.map(fade) };
    if (shape.kind === 'rect') return { ...shape, fill: 'panel', stroke: 'line', strokeWidth: 1 };
    return shape.kind === 'text' ? { ...shape, fill: 'muted', opacity: 0.55 } : { ...shape, opacity: 0.3 };
  };
  return group(x, y, shapes.map(fade));
}
