import type { Drawing, Shape } from '../core/drawing';
import { circle, group, label, path, rect } from '../core/kit';
import type { Table } from './seats';
import type { Attempt, Stage, View } from './types';

const WIDTH = 480;
const MARGIN = 60;
const PER_ROW = 8;
const PITCH = 52;

/** The stages as a track, and a disc for each attempt. The text of a duel is shown beside it. */
export function draw({ mode, roles }: Table, { stage, report }: View): Drawing {
  const opening: Stage[] = mode === 'pose' ? ['pose', 'gate'] : roles.includes('planner') ? ['plan'] : [];
  const stages: Stage[] = [...opening, 'attempt', 'grade'];
  const stoppedAt =
    mode === 'pose' && report?.attempts.length === 0 ? Number(report.gates.format) : undefined;
  const current = stage === 'over' ? (stoppedAt ?? stages.length) : stages.indexOf(stage);
  const solvers = roles.flatMap((role, seat) => (role === 'solver' ? [seat] : []));
  const height = 124 + PITCH * Math.ceil(solvers.length / PER_ROW);
  const gap = (WIDTH - 2 * MARGIN) / (stages.length - 1);
  const stops = stages.map((name, place) => {
    const sign = place < current ? 'done' : place === stoppedAt ? 'failed' : 'open';
    const isCurrent = place === current;
    const title = label(0, 34, name, { size: 15, bold: isCurrent, fill: isCurrent ? 'ink' : 'muted' });
    return group(MARGIN + place * gap, 42, [...disc(sign, String(place + 1), isCurrent), title]);
  });
  const discs = solvers.map((seat, index) => {
    const row = Math.floor(index / PER_ROW);
    const inRow = Math.min(PER_ROW, solvers.length - row * PER_ROW);
    const x = WIDTH / 2 + PITCH * ((index % PER_ROW) - (inRow - 1) / 2);
    const attempt = report?.attempts.find((each) => each.seat === seat);
    return group(x, 134 + row * PITCH, attemptDisc(attempt, stage === 'attempt'));
  });
  return {
    width: WIDTH,
    height,
    label: stage === 'over' ? 'A duel that is over.' : `A duel at the ${stage} stage.`,
    shapes: [
      rect(0, 0, WIDTH, height, { radius: 14, fill: 'panel' }),
      path(`M${MARGIN} 42H${WIDTH - MARGIN}`, { stroke: 'line', strokeWidth: 3 }),
      ...stops,
      path(`M24 100H${WIDTH - 24}`, { stroke: 'line' }),
      ...discs,
    ],
  };
}

function attemptDisc(attempt: Attempt | undefined, isCurrent: boolean): Shape[] {
  if (!attempt) return disc('open', '?', isCurrent);
  const { correct } = attempt;
  return disc(correct === 1 ? 'done' : correct === 0 ? 'failed' : 'open', correct.toFixed(1), false);
}

export function disc(sign: 'done' | 'failed' | 'open', text: string, isCurrent: boolean): Shape[] {
  if (sign === 'open') {
    return [
      circle(0, 0, 18, {
        fill: 'surface',
        stroke: isCurrent ? 'accent' : 'line',
        strokeWidth: isCurrent ? 3 : 2,
      }),
      label(0, 0, text, { size: 15, bold: isCurrent, fill: isCurrent ? 'accent' : 'muted' }),
    ];
  }
  return [
    circle(0, 0, 18, { fill: sign === 'done' ? 'green' : 'red' }),
    path(sign === 'done' ? 'M-7 0L-2 6L8 -6' : 'M-6 -6L6 6M6 -6L-6 6', { stroke: 'paper', strokeWidth: 3 }),
  ];
}
