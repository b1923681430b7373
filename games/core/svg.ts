import { PALETTE, type Colour, type Drawing, type Group, type Paint, type Shape } from './drawing';

type Theme = 'light' | 'dark';
type Attributes = Record<string, string | number | undefined>;

const FONTS = "'DejaVu Sans', sans-serif";
const FORBIDDEN_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** A standalone SVG file. It paints its own page, since a transparent one turns black in some readers. */
export function toSvg({ width, height, label, shapes }: Drawing, theme: Theme = 'light'): string {
  const page: Shape = { kind: 'rect', x: 0, y: 0, width, height, fill: 'surface' };
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: 'img',
    'aria-label': label,
    'font-family': FONTS,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  return element('svg', attributes, renderAll([page, ...shapes], theme));
}

function renderAll(shapes: readonly Shape[], theme: Theme): string {
  return shapes.map((shape) => render(shape, theme)).join('');
}

function render(shape: Shape, theme: Theme): string {
  if (shape.kind === 'group') {
    const attributes = { transform: transformOf(shape), 'aria-label': shape.label };
    return element('g', attributes, renderAll(shape.shapes, theme));
  }
  const paint = paintOf(shape, theme);
  switch (shape.kind) {
    case 'rect': {
      const { x, y, width, height, radius } = shape;
      return element('rect', { x, y, width, height, rx: radius, ...paint });
    }
    case 'circle':
      return element('circle', { cx: shape.x, cy: shape.y, r: shape.radius, ...paint });
    case 'path':
      return element('path', { d: shape.d, ...paint });
    case 'text': {
      const font = {
        'font-size': shape.size,
        'font-weight': shape.bold ? 'bold' : undefined,
        'text-anchor': shape.anchor,
        'dominant-baseline': 'central',
      };
      return element('text', { x: shape.x, y: shape.y, ...font, ...paint }, escape(shape.text));
    }
  }
}

function transformOf({ x, y, rotate, scale = 1 }: Group): string {
  return `translate(${x} ${y})${rotate ? ` rotate(${rotate})` : ''}${scale === 1 ? '' : ` scale(${scale})`}`;
}

function paintOf({ fill, stroke, strokeWidth, dashed, opacity }: Paint, theme: Theme): Attributes {
  const hex = (colour?: Colour): string | undefined => colour && PALETTE[colour][theme === 'light' ? 0 : 1];
  return {
    fill: hex(fill) ?? 'none',
    stroke: hex(stroke),
    'stroke-width': strokeWidth,
    ...(dashed && { 'stroke-dasharray': '4 4', 'stroke-linecap': 'butt' }),
    opacity,
  };
}

function element(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escape(String(value))}"`);
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

function escape(text: string): string {
  return text
    .replace(FORBIDDEN_IN_XML, '')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
