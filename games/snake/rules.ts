import { choose, type Chance } from '../core/chance';
import type { Action, Outcome, Seat } from '../core/game';
import { neighbour, type Cell, type Direction } from '../core/grid';
import { at, range } from '../core/lists';
import { undecided, type Pending } from '../core/sealed';
import { winFor } from '../core/two-seats';

export interface Options {
  readonly size: number;
  readonly apples: number;
  readonly moves: number;
}

const CRASHES = { wall: 'hit the wall', body: 'ran into a body', head: 'met the other head on' } as const;

export interface Snake {
  /** Head first. A dead snake lies where it was before its last move. */
  readonly body: readonly Cell[];
  /** Its last move; null before the first. */
  readonly heading: Direction | null;
  readonly crash: keyof typeof CRASHES | null;
}

/** All that is public. */
export interface Position {
  readonly size: number;
  readonly snakes: readonly Snake[];
  readonly apples: readonly Cell[];
  readonly movesLeft: number;
}

export interface State {
  readonly position: Position;
  readonly pending: Pending<Direction>;
}

export function headOf({ body }: Snake): Cell {
  return at(body, 0);
}

export function pointsOf({ body }: Snake): number {
  return body.length - 1;
}

/** The rows are drawn apart: from mirrored starts, heads would either never meet or never swap. */
export function setup({ size, apples, moves }: Options, chance: Chance): State {
  const snakes = [1, size - 2].map((column) => ({
    body: [(1 + chance.index(size - 2)) * size + column],
    heading: null,
    crash: null,
  }));
  return {
    position: restock({ size, snakes, apples: [], movesLeft: moves }, apples, chance),
    pending: [null, null],
  };
}

export function toAct({ position, pending }: State): Seat[] {
  return isOver(position) ? [] : undecided(pending);
}

export function apply({ position, pending }: State, seat: Seat, action: Action, chance: Chance): State {
  const chosen = pending.with(seat, action as Direction);
  if (!chosen.every((direction) => direction !== null)) return { position, pending: chosen };
  const snakes = slither(position, chosen);
  const apples = position.apples.filter((apple) => !snakes.map(headOf).includes(apple));
  const moved = { size: position.size, snakes, apples, movesLeft: position.movesLeft - 1 };
  return { position: restock(moved, position.apples.length, chance), pending: [null, null] };
}

/** Collisions are judged once both have moved, so the order in which they chose cannot matter. */
function slither({ size, snakes, apples }: Position, directions: readonly Direction[]): Snake[] {
  const moves = snakes.map((snake, seat) => {
    const from = headOf(snake);
    const to = neighbour(size, from, at(directions, seat));
    return {
      from,
      to,
      behind: to !== undefined && apples.includes(to) ? snake.body : snake.body.slice(0, -1),
    };
  });
  return snakes.map(({ body }, seat) => {
    const [{ from, to, behind }, other] = [at(moves, seat), at(moves, 1 - seat)];
    const heading = at(directions, seat);
    if (to === undefined) return { body, heading, crash: 'wall' };
    if (to === other.to || (to === other.from && from === other.to)) return { body, heading, crash: 'head' };
    if (behind.includes(to) || other.behind.includes(to)) return { body, heading, crash: 'body' };
    return { body: [to, ...behind], heading, crash: null };
  });
}

/** Adds apples until there are `count`, or no cell is free. */
function restock(position: Position, count: number, chance: Chance): Position {
  const { size, snakes, apples } = position;
  if (apples.length === count) return position;
  const taken = new Set([...apples, ...snakes.flatMap(({ body }) => body)]);
  const free = range(size * size).filter((cell) => !taken.has(cell));
  if (free.length === 0) return position;
  return restock({ ...position, apples: [...apples, choose(free, chance)] }, count, chance);
}

function isOver({ snakes, movesLeft }: Position): boolean {
  return movesLeft === 0 || snakes.some(({ crash }) => crash !== null);
}

export function outcome(position: Position): Outcome | undefined {
  if (!isOver(position)) return undefined;
  const { snakes } = position;
  const deaths = snakes.flatMap(({ crash }, seat) => (crash ? [{ seat, crash }] : []));
  if (deaths.length === 1) {
    const { seat, crash } = at(deaths, 0);
    return winFor(1 - seat, `Seat ${seat} ${CRASHES[crash]}, so Seat ${1 - seat} wins.`);
  }
  const end = deaths.length > 0 ? 'Both snakes died' : 'The moves ran out';
  const points = snakes.map(pointsOf);
  const [most, fewest] = [Math.max(...points), Math.min(...points)];
  if (most === fewest) return { returns: [0, 0], reason: `${end}: a draw, ${most} to ${fewest}.` };
  const leader = points.indexOf(most);
  return winFor(leader, `${end}: Seat ${leader} wins, ${most} to ${fewest}.`);
}
