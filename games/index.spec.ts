import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as published from '.';

// A name that has been released is kept for good, so these lists may only grow.
const VALUES =
  `button card checkGame choiceOption choose circle defineGame defineTask grid group integerOption
  isPenalty label path readIntegers rect shuffle token z`.split(/\s+/);
const TYPES = `Action Chance Colour Drawing FreeText GameDefinition Move Outcome Part Rules Seat Shape Speech
  Task Viewer`.split(/\s+/);

const read = (path: string) => readFileSync(join(__dirname, path), 'utf8');

describe('agon-arena/games', () => {
  it('exports just these values', () => {
    expect(Object.keys(published).sort()).toEqual(VALUES);
  });

  it('exports just these types', () => {
    const lists = read('index.ts').match(/^export (type )?\{[^}]*\}/gm)!;
    expect(
      lists
        .join()
        .match(/\b[A-Z]\w*/g)!
        .sort(),
    ).toEqual(TYPES);
  });

  it('has each name in the manual', () => {
    const [, reference = ''] = read('../docs/plugins.md').split('## What `agon-arena/games` exports');
    expect([...VALUES, ...TYPES].filter((name) => !new RegExp(`\`${name}[\`(]`).test(reference))).toEqual([]);
  });
});
