import type { Drawing, Shape } from '../../core/drawing';
import { group, label, rect } from '../../core/kit';
import { range } from '../../core/lists';
import { disc } from '../drawing';
import { SIDES } from './state';
import { statusOf } from './text';
import type { ContestView } from './view';

const HEIGHT = 164;
const PITCH = 60;
/** Beside the rounds: for a side's name on the left, and its total on the right. */
const MARGIN = 100;

/** A scoreboard, with a disc for each side's problem of each round. Their text is in the sheet. */
export function draw(view: ContestView): Drawing {
  const { rounds, totals } = view;
  const width = 2 * MARGIN + PITCH * rounds;
  const xOf = (index: number): number => MARGIN + PITCH * (index + 0.5);
  const headings = range(rounds).map((index) => label(xOf(index), 28, String(index + 1), { fill: 'muted' }));
  const rows = SIDES.map((side) =>
    group(0, 70 + 54 * side, [
      label(MARGIN / 2, 0, `Side ${side}`, { bold: true }),
      ...range(rounds).map((index) => group(xOf(index), 0, problemDisc(view, side, index + 1))),
      label(width - MARGIN / 2, 0, String(totals?.[side] ?? '?'), { bold: true }),
    ]),
  );
  return {
    width,
    height: HEIGHT,
    label: statusOf(view),
    shapes: [
      rect(0, 0, width, HEIGHT, { radius: 14, fill: 'panel' }),
      label(MARGIN / 2, 28, 'Round', { fill: 'muted' }),
      ...headings,
      label(width - MARGIN / 2, 28, 'Points', { fill: 'muted' }),
      ...rows,
    ],
  };
}

function problemDisc(view: ContestView, side: number, round: number): Shape[] {
  const isCurrent = round === view.round && !view.totals;
  const result = view.results.find((each) => each.side === side && each.round === round);
  if (!result?.verdict) return disc('open', round > view.round ? '' : '?', isCurrent);
  return disc(result.verdict === 'valid' ? 'open' : 'failed', String(result.points), isCurrent);
}
