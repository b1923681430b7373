import { z } from 'zod';
import type { Action } from '../core/game';
import { at, range } from '../core/lists';
import { choiceOption, integerOption } from '../core/spec';
import { EMPTY, layoutOf, type Layout, type PositionView } from './lines';

const MAX_SIZE = 5;
const ACTIONS = range(MAX_SIZE ** 2).map(String);

const fields = z.object({
  size: integerOption('Cells along each side of the board.', { min: 3, max: MAX_SIZE, byDefault: 3 }),
  line: choiceOption(
    'Marks in a line to win, at most the size. auto is 3 on the smallest board, and else 4.',
    ['auto', '3', '4', '5'],
  ),
});
export type Options = z.output<typeof fields>;

/** A line that the size implies becomes `auto`, so that each board has one spec, and so one rating. */
export const options = fields
  .refine(({ size, line }) => lengthOf({ size, line }) <= size, {
    path: ['line'],
    error: 'must not be longer than the size',
  })
  .overwrite(({ size, line }): Options => {
    const length = lengthOf({ size, line });
    const isImplied = length === lengthOf({ size, line: 'auto' });
    return { size, line: isImplied ? 'auto' : line };
  });

export function layoutFor(chosen: Options): Layout {
  return layoutOf({ columns: chosen.size, rows: chosen.size, line: lengthOf(chosen) });
}

export function legalActions({ viewer, board, mover }: PositionView): Action[] {
  if (viewer !== mover) return [];
  const legal: Action[] = [];
  for (let cell = 0; cell < board.length; cell++) if (board[cell] === EMPTY) legal.push(at(ACTIONS, cell));
  return legal;
}

function lengthOf({ size, line }: Options): number {
  return line === 'auto' ? Math.min(size, 4) : Number(line);
}
