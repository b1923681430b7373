import { cell, dot, ruleY, text } from '@observablehq/plot';
import type { ReactNode } from 'react';
import type { Ratings } from '../../../agents/sdk/wire';
import { Figure, nameAxis } from './figure';
import { odds, percent, type Player } from './odds';

export function IntervalPlot({ players }: { players: readonly Player[] }): ReactNode {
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
          x: {
            label: null,
            grid: true,
            nice: true,
            ticks: Math.max(3, width / 130),
            tickFormat: 'd',
            tickSize: 0,
          },
          y: { label: null, domain: names, tickSize: 0, tickFormat },
          marks: [
            ruleY(players, {
              y: 'name',
              x1: 'low',
              x2: 'high',
              stroke: 'var(--accent)',
              strokeOpacity: 0.35,
              strokeWidth: 8,
              strokeLinecap: 'round',
            }),
            dot(players, { y: 'name', x: 'rating', r: 5.5, fill: 'var(--accent)' }),
          ],
        };
      }}
    />
  );
}

interface HeatMapProps {
  readonly ratings: Ratings;
  readonly players: readonly Player[];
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
            cell(cells, { x: 'x', y: 'y', fill: 'var(--accent)', fillOpacity: 'chance', rx: 5 }),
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
