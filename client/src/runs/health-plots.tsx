import { areaY, dot, lineY, ruleY, type PlotOptions } from '@observablehq/plot';
import { memo, type ReactNode } from 'react';
import { figuresIn, written, type HealthFigure } from '../../../agents/sdk/wire';
import { Figure } from '../components/figure';
import type { Reading } from './batches';

/** Roles differ in dash as well as colour, and one line does not hide another that runs along it. */
const COLOURS = ['var(--accent)', 'var(--amber)', 'var(--green)', 'var(--violet)', 'var(--muted)'];
const DASHES = ['none', '6 4', '1 4', '10 4 1 4'];
/** In a longer run, dots would hide the lines. */
const MAX_DOTS = 30;
/** In a longer run, noise would hide the trend, so a point stands for several batches. */
const MAX_POINTS = 100;
const TICKS = 3;
const Y_TICKS = 4;

function penOf(index: number): {
  stroke?: string;
  strokeDasharray?: string;
  strokeWidth: number;
  strokeLinecap: 'round';
} {
  return {
    stroke: COLOURS[index % COLOURS.length],
    strokeDasharray: DASHES[index % DASHES.length],
    strokeWidth: 2,
    strokeLinecap: 'round',
  };
}

/** A run's readings are only ever added to, so most refreshes need draw nothing. */
export const HealthPlots = memo(
  Plots,
  ({ readings: before }, { readings: now }) =>
    before.length === now.length && before[0]?.game === now[0]?.game,
);

/** A plot for each figure and a line for each role. `readings` are of one game, oldest first. */
function Plots({ readings }: { readings: readonly Reading[] }): ReactNode {
  const stride = Math.ceil(new Set(readings.map(({ batch }) => batch)).size / MAX_POINTS);
  const roles = [...new Set(readings.map(({ role }) => role))];
  const newest = readings.filter(({ batch }) => batch === readings.at(-1)?.batch);
  return (
    <>
      <ul className="row legend small" aria-label="Lines">
        {roles.map((role, index) => (
          <li key={role}>
            <svg width={30} height={10} aria-hidden>
              <path d="M1 5H29" {...penOf(index)} />
            </svg>
            Role {role}
          </li>
        ))}
      </ul>
      {stride > 1 && <p className="muted small">{`Each point is the mean of ${stride} batches.`}</p>}
      <div className="plots">
        {figuresIn(readings).map((figure) => (
          <div key={figure.title} className="panel stack">
            <h3>{figure.meaning}</h3>
            <Figure
              label={`${figure.meaning}, last ${newest.map((row) => `${written(figure, row)} for role ${row.role}`).join(', ')}. The table gives every batch.`}
              options={() =>
                plotOf(
                  figure.unit,
                  roles.map((role) =>
                    lineOf(
                      figure,
                      readings.filter((row) => row.role === role),
                      stride,
                    ),
                  ),
                )
              }
            />
          </div>
        ))}
      </div>
    </>
  );
}

interface Point {
  readonly batch: number;
  readonly value: number;
  /** The bottom of a range. */
  readonly low: number;
}

function lineOf({ of, from = of }: HealthFigure, readings: readonly Reading[], stride: number): Point[] {
  const known = readings.filter((row) => of(row) !== null);
  return Array.from({ length: Math.ceil(known.length / stride) }, (_, index) => {
    const rows = known.slice(index * stride, (index + 1) * stride);
    const mean = (read: HealthFigure['of']): number =>
      rows.reduce((total, row) => total + (read(row) ?? 0), 0) / rows.length;
    return { batch: rows.at(-1)?.batch ?? 0, value: mean(of), low: mean(from) };
  });
}

function plotOf(unit: HealthFigure['unit'], lines: readonly Point[][]): PlotOptions {
  const batches = [...new Set(lines.flat().map(({ batch }) => batch))];
  const values = lines.flat().map(({ value }) => value);
  // An axis spans at least this much, so that a figure that stays at 0 lies on the floor.
  const least = { count: 1, level: Y_TICKS, share: 0.1, score: 0.1, change: 0.1 }[unit];
  return {
    height: 170,
    marginTop: 8,
    marginLeft: 48,
    marginRight: 12,
    marginBottom: 36,
    x: {
      label: 'Batch',
      labelAnchor: 'center',
      labelArrow: 'none',
      inset: 8,
      ticks: batches.length > TICKS ? TICKS : batches,
      tickFormat: 'd',
      tickSize: 0,
    },
    y: {
      label: null,
      domain: [Math.min(0, ...values), Math.max(least, ...values)],
      nice: Y_TICKS,
      ticks: Y_TICKS,
      tickFormat: unit === 'share' ? '~%' : '~f',
      tickSize: 0,
      grid: true,
    },
    marks: [
      ruleY([0], { stroke: 'var(--edge)' }),
      lines.map((points, index) => {
        const pen = penOf(index);
        const place = { x: 'batch', y: 'value' };
        return [
          unit === 'level'
            ? areaY(points, { x: 'batch', y1: 'low', y2: 'value', fill: pen.stroke, fillOpacity: 0.18 })
            : null,
          lineY(points, { ...place, ...pen }),
          points.length <= MAX_DOTS ? dot(points, { ...place, r: index ? 2.5 : 4, fill: pen.stroke }) : null,
        ];
      }),
    ],
  };
}
