import type { Shape } from '../core/drawing';
import { card, circle, group, label, path, rect } from '../core/kit';
import type { Rank } from './hand';

export const CARD_WIDTH = 96;
export const CARD_HEIGHT = 134;

/** 20 units high, about the origin. */
const SPADE =
  'M0-10C3-5 9-2 9 3C9 7.5 3.5 8.5 1 5C1.3 7.5 2 9 3.5 10H-3.5C-2 9-1.3 7.5-1 5C-3.5 8.5-9 7.5-9 3C-9-2-3-5 0-10Z';

/** Each court card's headwear, standing on the line y = 0. */
const HEADWEAR: Partial<Record<Rank, readonly Shape[]>> = {
  J: [
    path('M2-12C4-22 12-28 21-28C19-20 13-13 2-12Z', { fill: 'red' }),
    path('M-15 0L-19-7C-16-18 14-18 18-7L15 0Z', { fill: 'blue' }),
  ],
  Q: [
    path('M-15 0L-18-15Q-10-7-8-19Q-3-10 0-22Q3-10 8-19Q10-7 18-15L15 0Z', { fill: 'red' }),
    circle(-18, -17, 2.5, { fill: 'yellow' }),
    circle(0, -24, 2.5, { fill: 'yellow' }),
    circle(18, -17, 2.5, { fill: 'yellow' }),
  ],
  K: [
    path('M0-19V-29M-3.5-25.5H3.5', { stroke: 'navy', strokeWidth: 2 }),
    path('M-15 0L-19-20L-8-11L0-21L8-11L19-20L15 0Z', { fill: 'yellow' }),
  ],
};

/** With its top left corner at the origin; face down when the rank is unknown. */
export function playingCard(rank: Rank | null): Shape[] {
  if (!rank) return [...card(CARD_WIDTH, CARD_HEIGHT), back()];
  const corner = [
    label(14, 16, rank, { fill: 'black', bold: true }),
    group(14, 34, [path(SPADE, { fill: 'black' })], { scale: 0.6 }),
  ];
  const headwear = HEADWEAR[rank];
  const emblem = headwear
    ? [...headwear, rect(-15, 1.5, 30, 4, { radius: 1, fill: 'navy' })]
    : [group(0, -10, [path(SPADE, { fill: 'black' })], { scale: 1.5 })];
  const shapes = [
    ...corner,
    group(CARD_WIDTH / 2, 54, emblem),
    label(CARD_WIDTH / 2, 86, rank, { size: 42, fill: 'black', bold: true }),
    group(CARD_WIDTH, CARD_HEIGHT, corner, { rotate: 180 }),
  ];
  return card(CARD_WIDTH, CARD_HEIGHT, { fill: 'paper', shapes });
}

function back(): Shape {
  return group(CARD_WIDTH / 2, CARD_HEIGHT / 2, [
    path('M0-42L28 0L0 42L-28 0Z', { stroke: 'paper', opacity: 0.45 }),
    path(SPADE, { fill: 'paper', opacity: 0.6 }),
  ]);
}
