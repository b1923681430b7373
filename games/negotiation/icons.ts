import type { Colour, Group } from '../core/drawing';
import { circle, group, path } from '../core/kit';
import type { Resource } from './goods';

/** A disc's colour, and an outline on it that tells the resources apart without the colour. */
const ICONS: Record<Resource['name'], [disc: Colour, outline: string]> = {
  Wheat: ['orange', 'M0 9V-9M-4-7L0-3L4-7M-5-3L0 2L5-3M-5 2L0 7L5 2'],
  Wood: ['green', 'M0-9L5-2H3L7 5H-7L-3-2H-5ZM0 5V9'],
  Sheep: ['blue', 'M-5 3C-11 2-9-5-4-4C-3-8 3-7 4-4C10-7 11 1 5 0C5 4-2 5-5 3ZM-4 4V8M2 4V8'],
  Brick: ['red', 'M-8-6H8V6H-8ZM-8 0H8M0-6V0M-3 0V6M3 0V6'],
  Gold: ['yellow', 'M-9 5L-7 0H7L9 5ZM-5 0L-3-6H3L5 0'],
  Stone: ['grey', 'M-8 5L-7-2L-2-7L5-5L8 5ZM-2-7L1-1L-1 5'],
  Iron: ['navy', 'M-9-5H8V-2L3 0V3L6 6H-5L-2 3V0C-6 0-8-2-9-5Z'],
  Gems: ['purple', 'M-4-6H4L8-1L0 8L-8-1ZM-8-1H8'],
};

/** Centred on the point. */
export function icon(x: number, y: number, name: Resource['name']): Group {
  const [fill, outline] = ICONS[name];
  const stroke = fill === 'yellow' ? 'black' : 'paper';
  return group(x, y, [circle(0, 0, 14, { fill }), path(outline, { stroke, strokeWidth: 1.6 })]);
}
