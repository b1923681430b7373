import { DIRECTIONS, rowsOf, type Cell, type Direction } from '../../../games/core/grid';
import { at, range, sum } from '../../../games/core/lists';
import { landings, type Lake } from '../../../games/grid-worlds/frozen-lake';
import type { View } from '../../../games/grid-worlds/rules';
import { floorBeside, type Room } from '../../../games/grid-worlds/sokoban';
import { slide, type Tray } from '../../../games/grid-worlds/2048';
import { searching, type RuleOfThumb } from '../rule-of-thumb';

/** Just enough to prefer the shorter of two paths that are as safe. */
const DISCOUNT = 1 - 1e-6;
/** With so few empty cells, the search in 2048 goes one move deeper. */
const CROWDED = 3;
const STUCK = -1e6;

export const gridWorldHeuristics: Readonly<Record<string, RuleOfThumb>> = {
  sokoban: steering<Room>(({ board }) => shortestSolution(board) ?? 'up'),
  'frozen-lake': steering(safestStep),
  '2048': steering<Tray>(({ board }) => {
    const depth = board.powers.filter((power) => power === 0).length <= CROWDED ? 2 : 1;
    return bestOf((direction) => slideValue(board, direction, depth));
  }),
};

function steering<Board>(steer: (view: View<Board>) => Direction): RuleOfThumb {
  return searching(() => ({ view }) => ({ action: steer(view as View<Board>) }));
}

function bestOf(valueOf: (direction: Direction) => number): Direction {
  const values = DIRECTIONS.map(valueOf);
  return at(DIRECTIONS, values.indexOf(Math.max(...values)));
}

/** Its first move, by breadth-first search. */
function shortestSolution(room: Room): Direction | undefined {
  const cells = range(room.size ** 2);
  const beside = cells.map((cell) => DIRECTIONS.map((direction) => floorBeside(room, cell, direction)));
  const isCorner = beside.map(
    ([up, down, left, right]) => [up, down].includes(undefined) && [left, right].includes(undefined),
  );
  const seen = new Set<number>();
  const queue: { player: Cell; boxes: readonly Cell[]; first?: Direction }[] = [room];
  for (const { player: from, boxes: before, first: earlier } of queue) {
    for (const [way, player] of at(beside, from).entries()) {
      if (player === undefined) continue;
      const first = earlier ?? at(DIRECTIONS, way);
      let boxes = before;
      if (before.includes(player)) {
        const beyond = at(beside, player)[way];
        if (beyond === undefined || before.includes(beyond)) continue;
        if (isCorner[beyond] && !room.goals.includes(beyond)) continue;
        boxes = before.map((box) => (box === player ? beyond : box)).sort((one, other) => one - other);
        if (boxes.every((box) => room.goals.includes(box))) return first;
      }
      const key = boxes.reduce((code, box) => code * cells.length + box, player);
      if (!seen.has(key)) queue.push({ player, boxes, first });
      seen.add(key);
    }
  }
  return undefined;
}

/** Backward induction over the moves that are left. */
function safestStep({ board: lake, movesLeft }: View<Lake>): Direction {
  const cells = range(lake.size ** 2);
  const moves = cells.map((cell) => DIRECTIONS.map((direction) => landings(lake, cell, direction)));
  let values = cells.map((cell) => Number(cell === lake.goal));
  const meanAt = (ends: readonly Cell[]): number =>
    ends.reduce((total, end) => total + at(values, end), 0) / ends.length;
  for (let move = 1; move < movesLeft; move++) {
    values = values.map((value, cell) =>
      cell === lake.goal || lake.holes.includes(cell)
        ? value
        : DISCOUNT * Math.max(...at(moves, cell).map(meanAt)),
    );
  }
  return bestOf((direction) => meanAt(landings(lake, lake.player, direction)));
}

/** Expectimax, in which every new tile is taken to be a 2. */
function slideValue(tray: Pick<Tray, 'size' | 'powers'>, direction: Direction, depth: number): number {
  const { size } = tray;
  const { powers } = slide(tray, direction);
  if (powers.every((power, cell) => power === tray.powers[cell])) return -Infinity;
  if (depth === 0) return tidiness(size, powers);
  const values = range(powers.length)
    .filter((cell) => powers[cell] === 0)
    .map((cell) => ({ size, powers: powers.with(cell, 1) }))
    .map((next) => Math.max(STUCK, ...DIRECTIONS.map((way) => slideValue(next, way, depth - 1))));
  return sum(values) / values.length;
}

/** Room to move, and rows and columns that only rise or only fall. */
function tidiness(size: number, powers: readonly number[]): number {
  const rows = rowsOf(
    size,
    powers.map((power) => power ** 3),
  );
  const columns = range(size).map((column) => rows.map((row) => at(row, column)));
  const disorder = [...rows, ...columns].map((line) => {
    let [rise, fall] = [0, 0];
    for (let index = 1; index < size; index++) {
      const step = at(line, index) - at(line, index - 1);
      if (step > 0) rise += step;
      else fall -= step;
    }
    return Math.min(rise, fall);
  });
  return 20 * powers.filter((power) => power === 0).length - sum(disorder) - sum(rows.map(sum)) / 2;
}
