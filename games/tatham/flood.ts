import { generatorChance } from '../core/chance';
import type { Shape } from '../core/drawing';
import { cellOf, placeOf, type Size } from '../core/grid';
import { grid } from '../core/kit';
import { at, range } from '../core/lists';
import { writePlace, tabulate } from './coordinates';
import { floodSolution, isFlooded, randomColours, repaint } from './flood-board';
import { definePuzzle } from './frame';
import { groupAt } from './groups';
import { CELL, type Puzzle, type Scene, type Verdict } from './puzzle';
import { MAX_COLOURS, swatch } from './swatches';

export interface FloodBoard {
  readonly size: Size;
  readonly cells: readonly number[];
  readonly movesLeft: number;
}

export const flood = definePuzzle({
  id: 'flood',
  title: 'Flood',
  summary: 'Repaint the corner’s region until the grid is one colour, within a move limit.',
  version: 1,
  sides: { min: 2, max: 16 },
  parameters: {
    colours: { letter: 'c', description: 'Colours.', min: 3, max: MAX_COLOURS, byDefault: 6 },
    spare: {
      letter: 'm',
      description: 'Moves allowed beyond those a solver takes.',
      min: 0,
      max: 30,
      byDefault: 5,
    },
  },
  presets: ['12x12c6m5', '12x12c6m2', '12x12c6m0'],
  canFail: true,
  puzzle,
});

function puzzle({
  width,
  height,
  colours,
  spare,
}: Size & { colours: number; spare: number }): Puzzle<FloodBoard> {
  const size = { width, height };
  const moves = range(colours).map((colour) => String(colour + 1));
  return {
    aim: `Each cell has a colour from 1 to ${colours}. The flood is the cell 0 0 and every cell joined to it, edge to edge, by cells of its colour. A move repaints the flood in another colour, so that it takes in the cells of that colour that it touches. Make the whole grid one colour. Using up your moves before that loses, and scores -1.`,
    howToMove: 'Write the number of the new colour, such as "3". It must differ from that of the flood.',
    notation: /\d+/,
    moves,
    keys: {
      prose:
        'select plays the colour under the cursor. If the flood has that colour already, nothing happens. Only repainting uses up a move.',
      cursor: {},
      select({ cells }, place) {
        const colour = at(cells, cellOf(size, place));
        return colour === cells[0] ? undefined : String(colour);
      },
    },
    buttons: moves.map((action) => ({ text: action, action })),
    hint: 'Pick a colour to flood from the top left.',
    generate(chance) {
      const cells = randomColours(width * height, colours, generatorChance(chance));
      return { size, cells, movesLeft: floodSolution(cells, width).length + spare };
    },
    legalMoves: ({ cells }) => moves.filter((move) => Number(move) !== cells[0]),
    whyIllegal: (_board, move) =>
      moves.includes(move) ? 'The flood has that colour already.' : `Colours run from 1 to ${colours}.`,
    apply: ({ cells, movesLeft }, move) => ({
      size,
      cells: repaint(cells, width, Number(move)),
      movesLeft: movesLeft - 1,
    }),
    verdict,
    planes: ({ cells, movesLeft }) => [cells, cells.map(() => movesLeft)],
    describe: ({ cells, movesLeft }) => `${tabulate(size, cells)}\nMoves left: ${movesLeft}.`,
    status: ({ movesLeft }) => `Moves left: ${movesLeft}`,
    draw,
  };
}

function verdict({ cells, movesLeft }: FloodBoard): Verdict | undefined {
  if (isFlooded(cells)) return { isSolved: true, reason: 'The grid is one colour.' };
  return movesLeft > 0 ? undefined : { isSolved: false, reason: 'No moves are left.' };
}

function draw({ size, cells }: FloodBoard, scene: Scene): Shape[] {
  const flooded = new Set(groupAt(cells, size.width, 0));
  return grid({ columns: size.width, rows: size.height, size: CELL }, (cell) => {
    const colour = at(cells, cell);
    const name = `Colour ${colour} at ${writePlace(placeOf(size, cell))}`;
    return { shapes: swatch(colour, flooded.has(cell)), ...scene.offer({ action: String(colour) }, name) };
  });
}
