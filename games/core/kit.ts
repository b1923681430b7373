import type { Circle, Colour, Group, Paint, Path, Rect, Shape, Text } from './drawing';
import { range } from './lists';

// Drawings are shown from about 350 to 700 pixels wide. At a width of 480 units, text of size 14 and
// targets of 36 units still suit a phone.

export type Traits = Omit<Group, 'kind' | 'x' | 'y' | 'shapes'>;

export function group(x: number, y: number, shapes: readonly Shape[], traits: Traits = {}): Group {
  return { kind: 'group', x, y, shapes, ...traits };
}

export function rect(
  x: number,
  y: number,
  width: number,
  height: number,
  style: Paint & { radius?: number },
): Rect {
  return { kind: 'rect', x, y, width, height, ...style };
}

export function circle(x: number, y: number, radius: number, paint: Paint): Circle {
  return { kind: 'circle', x, y, radius, ...paint };
}

export function path(d: string, paint: Paint): Path {
  return { kind: 'path', d, ...paint };
}

export function label(
  x: number,
  y: number,
  text: string,
  style: Paint & Partial<Pick<Text, 'size' | 'anchor' | 'bold'>> = {},
): Text {
  return { kind: 'text', x, y, text, size: 16, anchor: 'middle', fill: 'ink', ...style };
}

/** Square cells, row by row from the origin. A cell's shapes are relative to its top left corner. */
export function grid(
  { columns, rows, size, gap = 0 }: { columns: number; rows: number; size: number; gap?: number },
  cell: (index: number) => Traits & { shapes: readonly Shape[] },
): Group[] {
  return range(columns * rows).map((index) => {
    const { shapes, ...traits } = cell(index);
    const [column, row] = [index % columns, Math.floor(index / columns)];
    return group(column * (size + gap), row * (size + gap), shapes, traits);
  });
}

/** A card with its top left corner at the origin: face up with `face` drawn on it, or else face down. */
export function card(
  width: number,
  height: number,
  face?: { fill: Colour; shapes: readonly Shape[] },
): Shape[] {
  const radius = width / 9;
  const inset = width / 11;
  const shadow = rect(0, 2, width, height, { radius, fill: 'black', opacity: 0.18 });
  const body = rect(0, 0, width, height, { radius, fill: face?.fill ?? 'navy' });
  const border = rect(inset, inset, width - 2 * inset, height - 2 * inset, {
    radius: radius / 2,
    stroke: 'paper',
    opacity: 0.45,
  });
  return [shadow, body, ...(face?.shapes ?? [border])];
}

/** A chip or a counter, centred on the origin. */
export function token(radius: number, fill: Colour, text = ''): Shape[] {
  return [
    circle(0, 1.5, radius, { fill: 'black', opacity: 0.2 }),
    circle(0, 0, radius, { fill }),
    circle(0, 0, radius * 0.76, { stroke: 'paper', strokeWidth: radius / 7, dashed: !text }),
    ...(text ? [label(0, 0, text, { size: radius, fill: 'paper', bold: true })] : []),
  ];
}

type Click = { action: string; part?: never } | { part: string; action?: never };

/** `name` is the accessible name, for when `text` makes sense only in its place. */
export function button(
  { x, y, width, height }: Pick<Rect, 'x' | 'y' | 'width' | 'height'>,
  { text, name = text, ...click }: { text: string; name?: string } & Click,
): Group {
  const shapes = [
    rect(0, 0, width, height, { radius: 8, fill: 'surface', stroke: 'accent', strokeWidth: 1.5 }),
    label(width / 2, height / 2, text, { size: Math.min(18, height * 0.45), fill: 'accent', bold: true }),
  ];
  return group(x, y, shapes, { ...click, label: name });
}
