import type { Shape } from '../core/drawing';
import { cellOf, neighbours, placeOf, placesOf, type Size } from '../core/grid';
import { circle, grid, rect } from '../core/kit';
import { at, range, sum } from '../core/lists';
import { boundsOf, writePlace, readPlace, tabulate } from './coordinates';
import { definePuzzle } from './frame';
import { CELL, type Puzzle, type Scene } from './puzzle';

export interface FlipBoard {
  readonly size: Size;
  /** 1 or 0 for each cell. */
  readonly lit: readonly number[];
}

export const flip = definePuzzle({
  id: 'flip',
  title: 'Flip',
  summary: 'Light every cell, when each press toggles a cell and its neighbours.',
  version: 1,
  sides: { min: 2, max: 10 },
  parameters: {},
  variant: 'c',
  presets: ['3x3c', '4x4c', '5x5c'],
  puzzle,
});

function puzzle(size: Size): Puzzle<FlipBoard> {
  const crosses = range(size.width * size.height).map((cell) => [cell, ...neighbours(size, cell)]);
  function toggle(board: FlipBoard, cell: number): FlipBoard {
    const lit = [...board.lit];
    for (const each of at(crosses, cell)) lit[each] = 1 - at(lit, each);
    return { size, lit };
  }
  return {
    aim: 'Each cell is lit (O) or dark (#). Pressing a cell toggles it and the cells that share an edge with it. Light every cell.',
    howToMove: 'Write the cell to press as "x y", such as "1 0".',
    notation: /\d+ \d+/,
    moves: placesOf(size).map(writePlace),
    keys: {
      prose: 'select presses the cell under the cursor.',
      cursor: {},
      select: (_board, place) => writePlace(place),
    },
    hint: 'Press a cell to toggle it and its neighbours.',
    generate: (chance) =>
      range(crosses.length)
        .filter(() => chance.index(2))
        .reduce(toggle, { size, lit: crosses.map(() => 1) }),
    whyIllegal: () => boundsOf(size),
    apply: (board, move) => toggle(board, cellOf(size, readPlace(move))),
    verdict: ({ lit }) => (lit.includes(0) ? undefined : { isSolved: true, reason: 'Every cell is lit.' }),
    planes: ({ lit }) => [lit],
    describe: ({ lit }) =>
      tabulate(
        size,
        lit.map((isLit) => (isLit ? 'O' : '#')),
      ),
    status: ({ lit }) => `Lit: ${sum(lit)} of ${lit.length}`,
    draw,
  };
}

function draw({ size, lit }: FlipBoard, scene: Scene): Shape[] {
  const middle = CELL / 2;
  return grid({ columns: size.width, rows: size.height, size: CELL }, (cell) => {
    const action = writePlace(placeOf(size, cell));
    const isLit = at(lit, cell) === 1;
    const shapes = [
      rect(2, 2, CELL - 4, CELL - 4, { radius: 6, fill: isLit ? 'yellow' : 'navy' }),
      circle(middle, middle, 7, isLit ? { fill: 'paper' } : { stroke: 'paper', opacity: 0.35 }),
      ...(action === scene.lastMove
        ? [circle(middle, middle, 14, { stroke: isLit ? 'black' : 'paper', dashed: true })]
        : []),
    ];
    return { shapes, ...scene.offer({ action }, `${isLit ? 'Lit' : 'Dark'} cell ${action}`) };
  });
}
