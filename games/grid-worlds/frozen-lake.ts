import { choose, generatorChance, shuffle, type Chance } from '../core/chance';
import {
  DIRECTIONS,
  distancesFrom,
  nameOf,
  neighbour,
  OPPOSITE,
  rowsOf,
  type Cell,
  type Direction,
} from '../core/grid';
import { circle, path } from '../core/kit';
import { at, range } from '../core/lists';
import { ground, onCell, square, walker, type Scene } from './drawing';
import { planesOf, type World } from './rules';

export interface Lake {
  readonly size: number;
  readonly isSlippery: boolean;
  readonly holes: readonly Cell[];
  readonly goal: Cell;
  readonly player: Cell;
  readonly from: Cell | null;
}

export function lakeWorld({
  size,
  holes,
  slip,
}: {
  size: number;
  holes: number;
  slip: 'off' | 'on';
}): World<Lake> {
  const isSlippery = slip === 'on';
  const count = Math.round((size * size * holes) / 100);
  const slipping = isSlippery
    ? ' The ice is slippery: one time in three you go the way that you chose, and one time in three to each side of it, but never backwards.'
    : '';
  return {
    prose: `You stand on a frozen lake of ${size} by ${size} cells, ${count} of which are holes. A move takes you one cell, and at the edge you stay where you are.${slipping}\n\nReaching the flag scores 1, and anything else 0. Stepping into a hole ends play. There is always a path of ice to the flag.`,
    maxMoves: size * size * (isSlippery ? 6 : 1),
    maxReturn: 1,
    setup: (chance) => ({ size, isSlippery, ...generate(size, count, generatorChance(chance)), from: null }),
    changes: (lake, direction) => landings(lake, lake.player, direction).some((cell) => cell !== lake.player),
    move(lake, direction, chance) {
      const cells = landings(lake, lake.player, direction);
      const player = isSlippery ? choose(cells, chance) : at(cells, 0);
      return { ...lake, player, from: player === lake.player ? null : lake.player };
    },
    score: ({ player, goal }) => Number(player === goal),
    ending(lake) {
      if (lake.holes.includes(lake.player)) return 'The player fell into a hole.';
      return lake.player === lake.goal ? 'The flag was reached.' : undefined;
    },
    describe,
    array: (lake) => planesOf(size, [lake.holes, [lake.goal], [lake.player]]),
    scene,
  };
}

/** Where a move may end, each as likely as the others. */
export function landings({ size, isSlippery }: Lake, cell: Cell, direction: Direction): Cell[] {
  const ways = isSlippery ? DIRECTIONS.filter((way) => way !== OPPOSITE[direction]) : [direction];
  return ways.map((way) => neighbour(size, cell, way) ?? cell);
}

/** The flag is among the cells that can be reached, and at least `size` moves away. */
function generate(size: number, count: number, chance: Chance): Pick<Lake, 'holes' | 'goal' | 'player'> {
  for (;;) {
    const cells = shuffle(range(size * size), chance);
    const [holes, player] = [cells.slice(0, count).sort((one, other) => one - other), at(cells, count)];
    const far = [...distancesFrom(size, player, holes)].filter(([, distance]) => distance >= size);
    if (far.length > 0) return { holes, player, goal: choose(far, chance)[0] };
  }
}

function describe(lake: Lake): string {
  const { size, holes, goal, player } = lake;
  const symbols = range(size * size).map((cell) => {
    if (cell === player) return '@';
    return cell === goal ? 'F' : holes.includes(cell) ? 'O' : '.';
  });
  const rows = rowsOf(size, symbols).map((row) => row.join(' '));
  return ['. ice, O hole, F flag, @ you', ...rows, whereabouts(lake)].join('\n');
}

function whereabouts({ size, goal, player }: Lake): string {
  return `Counting from 0, you are at ${nameOf(size, player)}, and the flag is at ${nameOf(size, goal)}.`;
}

function scene(lake: Lake): Scene {
  const { size, holes, goal, player, from } = lake;
  const ice = [
    square(38.5, { radius: 5, fill: 'paper' }),
    square(38.5, { radius: 5, fill: 'blue', opacity: 0.13 }),
  ];
  const glint = path('M-14-8L-8-14M-14-3L-11-6', { stroke: 'paper', strokeWidth: 1.4 });
  const hole = [
    path('M-15-3L-10-12L-1-15L10-12L15-3L13 9L4 15L-8 13L-14 6Z', { fill: 'navy' }),
    path('M-8-2Q-5-5-2-2T4-2M-3 5Q0 2 3 5T9 5', { stroke: 'paper', strokeWidth: 1.1, opacity: 0.55 }),
  ];
  const flag = [
    circle(0, 0, 16, { fill: 'yellow', opacity: 0.55 }),
    path('M-5-12L11-6L-5 0Z', { fill: 'red' }),
    path('M-5-12V12', { stroke: 'black', strokeWidth: 1.8 }),
  ];
  return {
    size,
    rim: 0.1,
    label: `A frozen lake. ${whereabouts(lake)} Holes: ${holes.map((cell) => nameOf(size, cell)).join('; ')}.`,
    progress: ['Ice', lake.isSlippery ? 'Slippery' : 'Firm'],
    shapes: [
      ground(size, 4, { radius: 8, fill: 'blue', opacity: 0.4 }),
      ...range(size * size).map((cell) =>
        onCell(size, cell, [...ice, ...(holes.includes(cell) ? hole : [glint])]),
      ),
      onCell(size, goal, flag),
      ...walker(size, player, from),
    ],
  };
}
