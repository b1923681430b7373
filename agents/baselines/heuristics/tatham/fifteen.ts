import { DIRECTIONS, neighbours, type Size } from '../../../../games/core/grid';
import { at, range } from '../../../../games/core/lists';
import { Recent } from '../../../../games/core/recent';
import { gapOf, slider } from '../../../../games/tatham/fifteen';
import type { PuzzleView } from '../../../../games/tatham/rules';
import type { TileBoard } from '../../../../games/tatham/tiles';
import { searching } from '../../rule-of-thumb';

/** The cell of the gap, then those of the tiles of one stage. */
type Layout = readonly number[];

const tables = new Recent<Map<number, number>>(64);

/** Brings one or two tiles home at a time, in the fewest slides that leave the earlier ones alone. */
export const fifteenHeuristic = searching(() => ({ view }) => {
  const { board } = view as PuzzleView<TileBoard>;
  const { size, tiles } = board;
  const stages = stagesOf(size);
  const stage = stages.findIndex((cells) => cells.some((cell) => tiles[cell] !== cell + 1));
  const homes = at(stages, stage);
  const table = tables.get(`${size.width} ${size.height} ${stage}`, () =>
    distances(size, homes, stages.slice(0, stage).flat()),
  );
  const gap = gapOf(board);
  const layout = [gap, ...homes.map((home) => tiles.indexOf(home + 1))];
  const left = DIRECTIONS.map(
    (arrow) => table.get(keyOf(slide(layout, slider(size, gap, arrow) ?? gap))) ?? Infinity,
  );
  return { action: at(DIRECTIONS, left.indexOf(Math.min(...left))) };
});

/** Row by row with the last two cells together, then the bottom two rows by columns, then the last block. */
function stagesOf({ width, height }: Size): number[][] {
  const upper = range(height - 2).flatMap((y) => [
    ...range(width - 2).map((x) => [y * width + x]),
    [(y + 1) * width - 2, (y + 1) * width - 1],
  ]);
  const lower = range(width - 2).map((x) => [(height - 2) * width + x, (height - 1) * width + x]);
  const last = width * height - 1;
  return [...upper, ...lower, [last - width - 1, last - width, last - 1]];
}

/** By breadth-first search, back from every layout that has the tiles home. */
function distances(size: Size, homes: readonly number[], fixed: readonly number[]): Map<number, number> {
  const cells = range(size.width * size.height);
  const exits = cells.map((cell) => neighbours(size, cell).filter((next) => !fixed.includes(next)));
  const queue: Layout[] = cells
    .filter((cell) => !fixed.includes(cell) && !homes.includes(cell))
    .map((gap) => [gap, ...homes]);
  const table = new Map(queue.map((layout) => [keyOf(layout), 0]));
  for (const layout of queue) {
    const distance = (table.get(keyOf(layout)) ?? 0) + 1;
    for (const next of at(exits, at(layout, 0)).map((from) => slide(layout, from))) {
      if (table.has(keyOf(next))) continue;
      table.set(keyOf(next), distance);
      queue.push(next);
    }
  }
  return table;
}

function slide(layout: Layout, from: number): Layout {
  return layout.map((cell, index) => (index === 0 ? from : cell === from ? at(layout, 0) : cell));
}

function keyOf(layout: Layout): number {
  return layout.reduce((key, cell) => key * 64 + cell, 0);
}
