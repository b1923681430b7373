import { cellOf } from '../../../../games/core/grid';
import { at, distinct, range } from '../../../../games/core/lists';
import { writePlace } from '../../../../games/tatham/coordinates';
import { TURNS, type NetBoard } from '../../../../games/tatham/net';
import {
  beyond,
  DOWN,
  powered,
  RIGHT,
  SIDES,
  sidesIn,
  turned,
  type Network,
  type Plane,
} from '../../../../games/tatham/net-board';
import type { PuzzleView } from '../../../../games/tatham/rules';
import { searching } from '../../rule-of-thumb';
import { nearest, steer, usesKeys } from './cursor';

const MAX_POSITIONS = 20_000;

/** The ways that each tile may still lie. */
type Choices = (readonly number[])[];

export const netHeuristic = searching((game) => ({ view }) => {
  const { board, cursor } = view as PuzzleView<NetBoard>;
  const { plane, arms } = board;
  const goal = solve(board, plane);
  if (!goal) throw new Error(`No solution turned up in ${MAX_POSITIONS} positions.`);
  const target = nearest(
    range(arms.length).filter((cell) => arms[cell] !== goal[cell]),
    cursor,
    plane,
    true,
  );
  if (usesKeys(game)) return { action: steer(cursor, target, 'select', plane) };
  const cell = cellOf(plane, target);
  const turn = TURNS.findIndex((_, index) => turned(at(arms, cell), index + 1) === goal[cell]);
  return { action: `${writePlace(target)} ${at(TURNS, turn)}` };
});

/** Each tile's arms in a solution. It goes by the tiles' shapes alone, so it stays the same as they turn. */
function solve({ arms, barriers }: Network, plane: Plane): number[] | undefined {
  const isOpen = (cell: number, side: number): boolean => {
    const next = beyond(cell, side, plane);
    if (next === undefined || at(barriers, cell) & side) return false;
    return sidesIn(at(arms, cell)).length + sidesIn(at(arms, next)).length > 2;
  };
  const start = arms.map((tile, cell) =>
    distinct(range(4).map((quarters) => turned(tile, quarters)))
      .filter((way) => sidesIn(way).every((side) => isOpen(cell, side)))
      .sort((a, b) => a - b),
  );
  let positions = 0;
  function search(choices: Choices, changed: readonly number[]): number[] | undefined {
    if (++positions > MAX_POSITIONS || !narrow(choices, changed, plane)) return undefined;
    const possible = choices.map((ways) => ways.reduce((any, way) => any | way));
    if (powered({ arms: possible, barriers }, plane).size < arms.length || hasLoop(choices, plane))
      return undefined;
    const cell = choices.findIndex((ways) => ways.length > 1);
    if (cell < 0) return possible;
    for (const way of at(choices, cell)) {
      const solution = search(choices.with(cell, [way]), [cell]);
      if (solution) return solution;
    }
    return undefined;
  }
  return search(start, range(arms.length));
}

/** Drops each way that no way of a neighbour meets. False if a tile is left with none. */
function narrow(choices: Choices, changed: readonly number[], plane: Plane): boolean {
  const queue = [...changed];
  for (const cell of queue) {
    for (const side of SIDES) {
      const next = beyond(cell, side, plane);
      if (next === undefined) continue;
      const fitting = at(choices, next).filter((theirs) =>
        at(choices, cell).some((ours) => (ours & side) === (turned(theirs, 2) & side)),
      );
      if (fitting.length === 0) return false;
      if (fitting.length < at(choices, next).length) queue.push(next);
      choices[next] = fitting;
    }
  }
  return true;
}

/** There are just enough arms for a tree, so a loop among those that are certain leaves some tile cut off. */
function hasLoop(choices: Choices, plane: Plane): boolean {
  const parents = range(choices.length);
  const root = (cell: number): number =>
    parents[cell] === cell ? cell : (parents[cell] = root(at(parents, cell)));
  return choices.some((ways, cell) =>
    sidesIn(ways.reduce((all, way) => all & way, RIGHT | DOWN)).some((side) => {
      const [ours, theirs] = [root(cell), root(beyond(cell, side, plane) ?? cell)];
      parents[ours] = theirs;
      return ours === theirs;
    }),
  );
}
