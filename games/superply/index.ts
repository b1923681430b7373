import { z } from 'zod';
import { defineGame, HEAD_TO_HEAD, type Rules } from '../core/game';
import { writeCell } from '../core/grid';
import { levelOption } from '../core/levels';
import { range } from '../core/lists';
import { integerOption, overrideOption } from '../core/spec';
import { draw } from './drawing';
import { apply, isToAct, outcome, sampleState, setup, shortlist, toAct, view } from './rules';
import type { SuperplyState, SuperplyView } from './rules';
import { caption, describe, prose, whyIllegal } from './text';

const SIZES = { easy: 6, intermediate: 9 };

const options = z
  .object({
    level: levelOption,
    size: overrideOption('Rows and columns: 6 if easy, 9 if intermediate.', { min: 3, max: 9 }),
    misses: integerOption('A seat loses when it has missed this often.', { min: 1, max: 20, byDefault: 15 }),
  })
  .overwrite(({ size, ...rest }) => (size === SIZES[rest.level] ? rest : { ...rest, size }));

function rules({
  level,
  size = SIZES[level],
  misses,
}: z.output<typeof options>): Rules<SuperplyState, SuperplyView> {
  const actions = range(size * size).map((cell) => writeCell(size, cell));
  return {
    ...HEAD_TO_HEAD,
    information: 'perfect',
    prose: prose(size, misses),
    notation: /^\d+\s+\d+$/,
    actions,
    setup: (chance) => setup(size, misses, chance),
    toAct,
    apply,
    outcome,
    view,
    legalActions: (seen) => (isToAct(seen) ? actions : []),
    shortlist,
    describe,
    draw,
    whyIllegal,
    sampleState,
  };
}

const inText = defineGame({
  id: 'superply',
  title: 'Superply',
  summary: 'Link your two edges of the board, with cells that pass a hint in arithmetic.',
  group: 'Two-player puzzles',
  version: 1,
  options,
  rules,
});

const bySight = defineGame({
  ...inText,
  id: 'superply-m',
  title: 'Superply by sight',
  summary: 'Superply, with the board given to a model only as a picture.',
  rules: (chosen): Rules<SuperplyState, SuperplyView> => ({ ...rules(chosen), caption }),
});

export const superplyGames = [inText, bySight];
