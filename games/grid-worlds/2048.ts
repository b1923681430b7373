import { choose, type Chance } from '../core/chance';
import type { Colour, Shape } from '../core/drawing';
import { DIRECTIONS, rowsOf, type Cell, type Direction } from '../core/grid';
import { circle, label } from '../core/kit';
import { at, range } from '../core/lists';
import { ground, onCell, square, type Scene } from './drawing';
import type { World } from './rules';

/** A tile is 2 to its power. */
export interface Tray {
  readonly size: number;
  /** By cell, and 0 where there is no tile. */
  readonly powers: readonly number[];
  /** By cell: tiles are numbered from 1 as they appear, so that a drawing can follow each. */
  readonly ids: readonly number[];
}

/** By power, from 1. */
const COLOURS: readonly Colour[] = [
  'paper',
  'highlight',
  'yellow',
  'orange',
  'red',
  'purple',
  'blue',
  'green',
  'felt',
  'navy',
  'black',
];

export function tilesWorld({ size, power }: { size: number; power: number }): World<Tray> {
  const goal = 2 ** power;
  const empty = range(size * size).map(() => 0);
  return {
    prose: `Numbered tiles lie on a board of ${size} by ${size} cells. A move slides every tile as far as it goes one way. Two equal tiles that meet merge into their sum. Pairs form from the side that the tiles move towards, and a merged tile does not merge again in that move. After each move that changes the board, a tile appears on a random empty cell: a 2 nine times in ten, and otherwise a 4.\n\nYou succeed by making a tile of ${goal}. Play ends then, or when no move changes the board. Your score is your largest tile.`,
    // Every move that is not wasted adds 2 or more to the board, so this is about twice what is needed.
    maxMoves: goal,
    maxReturn: goal,
    setup: (chance) => spawn(spawn({ size, powers: empty, ids: empty }, 1, chance), 2, chance),
    changes,
    move(tray, direction, chance) {
      const { powers, sources } = slide(tray, direction);
      const ids = sources.map((source) => tray.ids[source] ?? 0);
      return spawn({ size, powers, ids }, Math.max(...tray.ids) + 1, chance);
    },
    score: largest,
    ending(tray) {
      if (largest(tray) >= goal) return `A tile of ${goal} was made.`;
      const canMove = tray.powers.includes(0) || DIRECTIONS.some((direction) => changes(tray, direction));
      return canMove ? undefined : 'No tile can move.';
    },
    describe,
    array: ({ powers }) => [rowsOf(size, powers)],
    scene: (tray) => scene(tray, goal),
  };
}

/** The board before a new tile appears. By cell, `sources` says where its tile came from, or -1. */
export function slide(
  { size, powers: before }: Pick<Tray, 'size' | 'powers'>,
  direction: Direction,
): { powers: number[]; sources: Cell[] } {
  const [powers, sources] = [before.map(() => 0), before.map(() => -1)];
  const [across, along] = direction === 'left' || direction === 'right' ? [size, 1] : [1, size];
  const [first, step] =
    direction === 'left' || direction === 'up' ? [0, along] : [(size - 1) * along, -along];
  for (let line = 0; line < size; line++) {
    const front = line * across + first;
    let [free, mergeable] = [front, 0];
    for (let cell = front; cell !== front + size * step; cell += step) {
      const power = at(before, cell);
      if (power === 0) continue;
      const isMerge = power === mergeable;
      const target = isMerge ? free - step : free;
      powers[target] = power + Number(isMerge);
      sources[target] = cell;
      mergeable = isMerge ? 0 : power;
      free = target + step;
    }
  }
  return { powers, sources };
}

function changes(tray: Tray, direction: Direction): boolean {
  return slide(tray, direction).powers.some((power, cell) => power !== tray.powers[cell]);
}

function spawn({ size, powers, ids }: Tray, id: number, chance: Chance): Tray {
  const cell = choose(
    range(size * size).filter((each) => powers[each] === 0),
    chance,
  );
  const power = chance.pick(['2', '4'], [9, 1]) === '2' ? 1 : 2;
  return { size, powers: powers.with(cell, power), ids: ids.with(cell, id) };
}

function largest({ powers }: Tray): number {
  return 2 ** Math.max(...powers);
}

function describe({ size, powers }: Tray): string {
  const faces = powers.map((power) => (power ? String(2 ** power) : '.').padStart(4));
  return ['The board, with . for an empty cell:', ...rowsOf(size, faces).map((row) => row.join(' '))].join(
    '\n',
  );
}

function scene(tray: Tray, goal: number): Scene {
  const { size, powers, ids } = tray;
  const newest = Math.max(...ids);
  return {
    size,
    rim: 0.06,
    label: describe(tray).replaceAll('\n', ';').replace(/ +/g, ' ').replace(':;', ':') + '.',
    progress: ['Goal tile', String(goal)],
    shapes: [
      ground(size, 2.4, { radius: 6, fill: 'line' }),
      ...powers.map((_, cell) =>
        onCell(size, cell, [square(36, { radius: 4, fill: 'panel', opacity: 0.6 })]),
      ),
      ...ids.flatMap((id, cell) =>
        id ? [onCell(size, cell, tile(at(powers, cell), id === newest), `tile-${id}`)] : [],
      ),
    ],
  };
}

/** A dot marks the newest. */
function tile(power: number, isNewest: boolean): Shape[] {
  const text = String(2 ** power);
  const fill = at(COLOURS, power - 1);
  const ink = fill === 'highlight' ? 'ink' : power <= 4 ? 'black' : 'paper';
  return [
    square(36, { radius: 4, fill }),
    label(0, 0, text, { size: Math.min(17, 38 / text.length), fill: ink, bold: true }),
    ...(isNewest ? [circle(12.5, -12.5, 1.8, { fill: ink })] : []),
  ];
}
