import { choose, generatorChance, shuffle, type Chance } from '../core/chance';
import type { Shape } from '../core/drawing';
import {
  DIRECTIONS,
  distancesFrom,
  nameOf,
  neighbour,
  rowsOf,
  type Cell,
  type Direction,
} from '../core/grid';
import { circle, path } from '../core/kit';
import { at, range, sum } from '../core/lists';
import { ground, onCell, square, walker, type Scene } from './drawing';
import { planesOf, type World } from './rules';

const WALL_SHARE = 0.18;
const ROOMS_TRIED = 25;

export interface Room {
  readonly size: number;
  readonly walls: readonly Cell[];
  readonly goals: readonly Cell[];
  /** A box keeps its place in the list. */
  readonly boxes: readonly Cell[];
  readonly player: Cell;
  readonly from: Cell | null;
}

export function sokobanWorld({ size, boxes }: { size: number; boxes: number }): World<Room> {
  const maxMoves = 20 * (boxes + 1);
  return {
    prose: `You are in a walled room of ${size} by ${size} cells, with ${boxes === 1 ? 'a box and a goal' : `${boxes} boxes and ${boxes} goals`}. A move takes you one cell, unless a wall is there. Walking into a box pushes it one cell on, unless a wall or another box is behind it, and then nothing moves. You cannot pull, so a box in a corner stays there.\n\nYou score 1 as soon as every box stands on a goal, any box on any goal, and otherwise 0. The room can be solved in the moves that you have.`,
    maxMoves,
    maxReturn: 1,
    setup: (chance) => generate(size, boxes, maxMoves, generatorChance(chance)),
    changes: (room, direction) => push(room, direction) !== room,
    move: push,
    score: (room) => Number(placed(room) === boxes),
    ending: (room) => (placed(room) === boxes ? 'Every box is on a goal.' : undefined),
    describe,
    array: (room) => planesOf(size, [room.walls, room.goals, room.boxes, [room.player]]),
    scene,
  };
}

export function floorBeside({ size, walls }: Room, cell: Cell, direction: Direction): Cell | undefined {
  const next = neighbour(size, cell, direction);
  return next === undefined || walls.includes(next) ? undefined : next;
}

function push(room: Room, direction: Direction): Room {
  const { boxes, player: from } = room;
  const player = floorBeside(room, from, direction);
  if (player === undefined) return room;
  if (!boxes.includes(player)) return { ...room, player, from };
  const beyond = floorBeside(room, player, direction);
  if (beyond === undefined || boxes.includes(beyond)) return room;
  return { ...room, player, from, boxes: boxes.map((box) => (box === player ? beyond : box)) };
}

/** Backwards in time, the player walks up to a random box and drags it one cell. None if no box can be. */
function pull(room: Room, chance: Chance): { room: Room; moves: number } | undefined {
  const { size, walls, boxes } = room;
  const walks = distancesFrom(size, room.player, [...walls, ...boxes]);
  const pulls = boxes.flatMap((box, index) =>
    DIRECTIONS.flatMap((direction) => {
      const grip = neighbour(size, box, direction);
      if (grip === undefined) return [];
      const [walk, player] = [walks.get(grip), neighbour(size, grip, direction)];
      return walk !== undefined && player !== undefined && walks.has(player)
        ? [{ index, grip, player, walk }]
        : [];
    }),
  );
  if (pulls.length === 0) return undefined;
  const { index, grip, player, walk } = choose(pulls, chance);
  return { room: { ...room, player, boxes: boxes.with(index, grip) }, moves: walk + 1 };
}

function placed({ boxes, goals }: Room): number {
  return boxes.filter((box) => goals.includes(box)).length;
}

/** The most disordered position met in playing solved rooms backwards, for no more moves than a player has. */
function generate(size: number, boxes: number, maxMoves: number, chance: Chance): Room {
  let best: { room: Room; disorder: number } | undefined;
  for (let tried = 0; tried < ROOMS_TRIED || !best; tried++) {
    const solved = solvedRoom(size, boxes, chance);
    if (!solved) continue;
    let room = solved;
    const { goals, walls } = room;
    const distances = goals.map((goal) => distancesFrom(size, goal, walls));
    let spent = 0;
    for (let pulled = pull(room, chance); pulled; pulled = pull(room, chance)) {
      spent += pulled.moves;
      if (spent > maxMoves) break;
      room = pulled.room;
      const gaps = room.boxes.map((box) => Math.min(...distances.map((each) => each.get(box) ?? 0)));
      // The root makes several boxes astray count for more than one that is far off.
      const disorder = sum(gaps.map(Math.sqrt));
      if (disorder > (best?.disorder ?? 0)) best = { room, disorder };
    }
  }
  return best.room;
}

/** None if the walls cut the floor in two. */
function solvedRoom(size: number, boxes: number, chance: Chance): Room | undefined {
  const cells = shuffle(range(size * size), chance);
  const walls = cells.splice(0, Math.round(WALL_SHARE * cells.length)).sort((one, other) => one - other);
  const [goals, player] = [cells.slice(0, boxes), at(cells, boxes)];
  if (distancesFrom(size, player, walls).size < cells.length) return undefined;
  return { size, walls, goals, boxes: goals, player, from: null };
}

function describe(room: Room): string {
  const { size, walls, goals, boxes, player } = room;
  const symbols = range(size * size).map((cell) => {
    if (walls.includes(cell)) return '#';
    const [bare, onGoal] = cell === player ? '@+' : boxes.includes(cell) ? '$*' : '-.';
    return goals.includes(cell) ? onGoal : bare;
  });
  const wall = range(size).map(() => '#');
  return [
    '# wall, - floor, . goal, $ box, * box on a goal, @ you, + you on a goal',
    ...[wall, ...rowsOf(size, symbols), wall].map((row) => `# ${row.join(' ')} #`),
    whereabouts(room),
  ].join('\n');
}

function whereabouts({ size, goals, boxes, player }: Room): string {
  const list = (cells: readonly Cell[]): string => cells.map((cell) => nameOf(size, cell)).join('; ');
  return `Counting from 0 inside the outer wall, you are at ${list([player])}. Boxes: ${list(boxes)}. Goals: ${list(goals)}.`;
}

function scene(room: Room): Scene {
  const { size, walls, goals, boxes, player, from } = room;
  const goal = [circle(0, 0, 14, { stroke: 'red', strokeWidth: 2 }), circle(0, 0, 4, { fill: 'red' })];
  const floor = range(size * size).filter((cell) => !walls.includes(cell));
  return {
    size,
    rim: 0.35,
    label: `A Sokoban room. ${whereabouts(room)}`,
    progress: ['Boxes placed', `${placed(room)} of ${boxes.length}`],
    shapes: [
      ground(size, 14, { radius: 9, fill: 'navy' }),
      ...walls.map((cell) => onCell(size, cell, [bricks()])),
      ...floor.map((cell) =>
        onCell(size, cell, [square(40, { fill: 'paper', stroke: 'grey', strokeWidth: 0.3 })]),
      ),
      ...goals.map((cell) => onCell(size, cell, goal)),
      ...boxes.map((cell, index) => onCell(size, cell, crate(goals.includes(cell)), `box-${index}`)),
      ...walker(size, player, from),
    ],
  };
}

function bricks(): Shape {
  const joints = 'M-16-6H16M-16 6H16M0-16V-6M-8-6V6M8-6V6M0 6V16';
  return path(joints, { stroke: 'paper', strokeWidth: 0.8, opacity: 0.3 });
}

function crate(isPlaced: boolean): Shape[] {
  const mark = isPlaced ? 'M-6 0L-2 5L6-5' : 'M-10-10L10 10M10-10L-10 10';
  return [
    square(31, { radius: 4, fill: isPlaced ? 'green' : 'orange' }),
    square(22, { radius: 1.5, stroke: 'paper', strokeWidth: 1.4, opacity: 0.7 }),
    path(mark, { stroke: 'paper', strokeWidth: isPlaced ? 2.6 : 1.4, opacity: isPlaced ? 1 : 0.7 }),
  ];
}
