import { areaY, cell, dot, lineY, ruleX, ruleY, text } from '@observablehq/plot';
import type { ReactNode } from 'react';
import {
  nameLevels,
  odds,
  percent,
  type CostedPlayer,
  type RatedPlayer,
  type Ratings,
} from '../../../agents/sdk/wire';
import { Figure } from '../components/figure';

const CHARACTER_WIDTH = 7.2;
const INTERVAL = {
  stroke: 'var(--accent)',
  strokeOpacity: 0.35,
  strokeWidth: 8,
  strokeLinecap: 'round',
} as const;
const RATING_AXIS = { label: null, grid: true, nice: true, ticks: 5, tickFormat: 'd', tickSize: 0 } as const;

export function IntervalPlot({ players }: { players: readonly RatedPlayer[] }): ReactNode {
  const names = players.map(({ name }) => name);
  return (
    <Figure
      label="Each player's rating with its 95% interval. The table gives the same figures."
      options={(width) => {
        const { margin, tickFormat } = nameAxis(names, width / 3);
        return {
          height: 50 + 38 * players.length,
          marginLeft: margin,
          marginRight: 24,
          x: { ...RATING_AXIS, ticks: ticksAcross(width) },
          y: { label: null, domain: names, tickSize: 0, tickFormat },
          marks: [
            ruleY(players, { y: 'name', x1: 'low', x2: 'high', ...INTERVAL }),
            dot(players, { y: 'name', x: 'rating', r: 5.5, fill: 'var(--accent)' }),
          ],
        };
      }}
    />
  );
}

interface HeatMapProps {
  readonly ratings: Ratings;
  readonly players: readonly RatedPlayer[];
  readonly of: 'win' | 'tie';
}

export function HeatMap({ ratings, players, of }: HeatMapProps): ReactNode {
  const names = players.map(({ name }) => name);
  const cells = players.flatMap((row) =>
    players
      .filter((column) => column !== row)
      .map((column) => ({ y: row.name, x: column.name, chance: odds(ratings, row, column)[of] })),
  );
  return (
    <Figure
      label={cells.map(({ x, y, chance }) => `${y} against ${x}: ${percent(chance)}`).join('. ')}
      options={(width) => {
        const { margin, tickFormat } = nameAxis(names, width / 4);
        const cellWidth = (width - margin) / players.length;
        const isSlanted = cellWidth < margin - 6;
        const marginTop = isSlanted ? margin * 0.8 + 8 : 26;
        return {
          height: marginTop + Math.min(44, cellWidth) * players.length,
          marginTop,
          marginLeft: margin,
          marginRight: 0,
          marginBottom: 0,
          padding: 0.06,
          x: {
            label: null,
            domain: names,
            axis: 'top',
            tickSize: 0,
            tickFormat,
            tickRotate: isSlanted ? 50 : 0,
          },
          y: { label: null, domain: names, tickSize: 0, tickFormat },
          opacity: { domain: [0, 1], range: [0.06, 0.62] },
          marks: [
            cell(cells, {
              x: 'x',
              y: 'y',
              fill: 'var(--accent)',
              fillOpacity: { value: 'chance', scale: 'opacity' },
              rx: 5,
            }),
            text(cells, {
              x: 'x',
              y: 'y',
              text: ({ chance }: { chance: number }) => percent(chance),
              fontSize: cellWidth < 40 ? 10 : 13,
            }),
          ],
        };
      }}
    />
  );
}

export function CostPlot({ players }: { players: readonly CostedPlayer[] }): ReactNode {
  const names = players.map(({ name }) => name);
  return (
    <Figure
      label="Rating against dollars per match. The table gives the same figures."
      options={(width) => {
        const { margin, tickFormat } = nameAxis(names, width / 3);
        const levels = nameLevels(players, { width: margin / (width - margin), height: 1 / 16 });
        return {
          height: 320,
          marginLeft: 48,
          marginRight: margin,
          x: {
            label: null,
            zero: true,
            nice: true,
            insetLeft: 16,
            ticks: ticksAcross(width),
            tickFormat: '$~f',
            tickSize: 0,
          },
          y: RATING_AXIS,
          marks: [
            ruleX(players, { x: 'cost', y1: 'low', y2: 'high', ...INTERVAL }),
            dot(players, { x: 'cost', y: 'rating', r: 5.5, fill: 'var(--accent)' }),
            text(players, { x: 'cost', y: levels, text: names.map(tickFormat), textAnchor: 'start', dx: 11 }),
          ],
        };
      }}
    />
  );
}

type Moment = Pick<RatedPlayer, 'rating' | 'low' | 'high'> & { readonly endedAt: Date };

export function HistoryPlot({ moments }: { moments: readonly Moment[] }): ReactNode {
  const line = { x: 'endedAt', y: 'rating' };
  return (
    <Figure
      label={`Ratings, oldest first: ${moments.map(({ rating }) => rating.toFixed(0)).join(', ')}.`}
      options={(width) => ({
        height: 240,
        marginLeft: 48,
        marginBottom: 40,
        x: { type: 'time', label: null, ticks: ticksAcross(width), tickSize: 0 },
        y: RATING_AXIS,
        marks: [
          areaY(moments, { x: 'endedAt', y1: 'low', y2: 'high', fill: 'var(--accent)', fillOpacity: 0.15 }),
          lineY(moments, { ...line, stroke: 'var(--accent)', strokeWidth: 2 }),
          dot(moments, { ...line, r: 3, fill: 'var(--accent)' }),
        ],
      })}
    />
  );
}

function ticksAcross(width: number): number {
  return Math.max(3, width / 130);
}

/** The room that names need beside an axis, and how to shorten those that would need more. */
function nameAxis(
  names: readonly string[],
  maxWidth: number,
): { margin: number; tickFormat: (name: string) => string } {
  const length = Math.min(
    Math.floor(maxWidth / CHARACTER_WIDTH),
    Math.max(...names.map((name) => name.length)),
  );
  return {
    margin: length * CHARACTER_WIDTH + 14,
    tickFormat: (name) => (name.length > length ? `…${name.slice(1 - length)}` : name),
  };
}
