import type { Ratings } from '../../../agents/protocol/ratings';
import {
  nameLevels,
  odds,
  percent,
  type CostedPlayer,
  type RatedPlayer,
} from '../../../agents/protocol/standings';
import type { Drawing, Shape } from '../../../games/core/drawing';
import { circle, group, label, path, rect } from '../../../games/core/kit';
import { at } from '../../../games/core/lists';
import { axis, type Axis } from './axis';

const WIDTH = 800;
const TEXT_SIZE = 13;
const CHARACTER_WIDTH = 7.8;
const MAX_NAME_LENGTH = 28;
const INTERVAL = { stroke: 'accent', strokeWidth: 7, opacity: 0.3 } as const;

export function intervalPlot(players: readonly RatedPlayer[]): Drawing {
  const rowHeight = 28;
  const left = roomFor(players);
  const bottom = rowHeight * players.length + 4;
  const x = axis(endsOf(players), left + 12, WIDTH - 24);
  const rows = players.map(({ name, rating, low, high }, row) =>
    group(0, rowHeight * (row + 0.5), [
      text(left - 8, 0, short(name), 'end'),
      path(`M${x.place(low)} 0H${x.place(high)}`, INTERVAL),
      circle(x.place(rating), 0, 5, { fill: 'accent' }),
    ]),
  );
  return {
    width: WIDTH,
    height: bottom + 26,
    label: "Each player's rating with its 95% interval. The table gives the same figures.",
    shapes: [...verticals(x, bottom, String), ...rows],
  };
}

export function heatMap(ratings: Ratings, players: readonly RatedPlayer[], of: 'win' | 'tie'): Drawing {
  const left = roomFor(players) + 24;
  const [width, height] = [Math.min(64, (WIDTH - left) / players.length), 30];
  const rows = players.map((player, row) => {
    const cells = players.flatMap((opponent, column) => {
      if (opponent === player) return [];
      const chance = odds(ratings, player, opponent)[of];
      return group(left + width * column, 0, [
        rect(1, 1, width - 2, height - 2, { radius: 4, fill: 'accent', opacity: 0.06 + 0.56 * chance }),
        label(width / 2, height / 2, percent(chance), { size: 12 }),
      ]);
    });
    return group(0, height * (row + 1), [
      text(left - 32, height / 2, short(player.name), 'end'),
      tickLabel(left - 14, height / 2, String(row + 1)),
      ...cells,
    ]);
  });
  return {
    width: left + width * players.length,
    height: height * (players.length + 1),
    label: `The chance of a ${of} for each pair of players.`,
    shapes: [
      ...players.map((_, column) => tickLabel(left + width * (column + 0.5), height / 2, String(column + 1))),
      ...rows,
    ],
  };
}

export function costPlot(players: readonly CostedPlayer[]): Drawing {
  const [left, bottom] = [56, Math.max(300, 18 * players.length)];
  const x = axis([0, ...players.map(({ cost }) => cost)], left + 12, WIDTH - roomFor(players) - 12);
  const y = axis(endsOf(players), bottom, 10);
  const horizontals = y.ticks.flatMap((tick) => [
    path(`M${left} ${y.place(tick)}H${WIDTH}`, { stroke: 'panel' }),
    tickLabel(left - 24, y.place(tick), String(tick)),
  ]);
  const levels = nameLevels(players, { width: roomFor(players) / (WIDTH / 2), height: 18 / bottom }).map(
    y.place,
  );
  const points = players.flatMap(({ name, cost, rating, low, high }, index) => {
    const spot = { x: x.place(cost), y: at(levels, index) };
    return [
      path(`M${spot.x} ${y.place(low)}V${y.place(high)}`, INTERVAL),
      path(`M${spot.x} ${y.place(rating)}L${spot.x + 14} ${spot.y}`, { stroke: 'muted' }),
      circle(spot.x, y.place(rating), 5, { fill: 'accent' }),
      text(spot.x + 17, spot.y, short(name), 'start'),
    ];
  });
  return {
    width: WIDTH,
    height: Math.max(bottom + 26, ...levels.map((level) => level + 10)),
    label: 'Rating against dollars per match. The table gives the same figures.',
    shapes: [...horizontals, ...verticals(x, bottom, (tick) => `$${tick}`), ...points],
  };
}

function verticals({ ticks, place }: Axis, bottom: number, format: (tick: number) => string): Shape[] {
  return ticks.flatMap((tick) => [
    path(`M${place(tick)} 0V${bottom}`, { stroke: 'panel' }),
    tickLabel(place(tick), bottom + 14, format(tick)),
  ]);
}

function text(x: number, y: number, words: string, anchor: 'start' | 'end'): Shape {
  return label(x, y, words, { size: TEXT_SIZE, anchor });
}

function tickLabel(x: number, y: number, words: string): Shape {
  return label(x, y, words, { size: 12, fill: 'muted' });
}

function endsOf(players: readonly RatedPlayer[]): number[] {
  return players.flatMap(({ low, high }) => [low, high]);
}

function roomFor(players: readonly RatedPlayer[]): number {
  return 20 + CHARACTER_WIDTH * Math.max(...players.map(({ name }) => short(name).length));
}

/** Models' names differ most at their ends. */
function short(name: string): string {
  return name.length > MAX_NAME_LENGTH ? `…${name.slice(1 - MAX_NAME_LENGTH)}` : name;
}
