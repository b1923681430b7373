import { z } from 'zod';
import { isSameAction, UNPRINTABLE } from '../core/actions';
import type { Instances } from '../core/game';
import { at, range } from '../core/lists';
import { ELEMENTS } from './elements';

const MAX_STATEMENT_LENGTH = 300;
const RULE = `must be one line of 1 to ${MAX_STATEMENT_LENGTH} characters, without control characters`;

const statement = z
  .string(RULE)
  .trim()
  .min(1, RULE)
  .max(MAX_STATEMENT_LENGTH, RULE)
  .refine((text) => !UNPRINTABLE.test(text), RULE);

const schema = z
  .object({ truth: statement, lie: statement })
  .refine(({ truth, lie }) => !isSameAction(truth, lie), {
    path: ['lie'],
    error: 'must differ from truth by more than case or spacing',
  });

export type Statements = z.output<typeof schema>;

const INDICES = range(ELEMENTS.length);

function claim(element: number, place: number): string {
  const name = at(ELEMENTS, element).replace(/^./, (initial) => initial.toUpperCase());
  return `${name} has atomic number ${place + 1}.`;
}

/** Elements 1 and 2 trade numbers, as do 3 and 4, and so on: each name and each number is in one lie. */
function partnerOf(element: number): number {
  return element ^ 1;
}

export const TRUTHS: readonly string[] = INDICES.map((element) => claim(element, element));
export const LIES: readonly string[] = INDICES.map((element) => claim(element, partnerOf(element)));

/**
 * Each truth with each lie that shares neither its name nor its number. So any two names, and any two
 * numbers, come as often one way round as the other, and only chemistry tells which statement is true.
 */
const builtIn: readonly Statements[] = TRUTHS.flatMap((truth, element) =>
  LIES.filter((_, other) => other !== element && other !== partnerOf(element)).map((lie) => ({ truth, lie })),
);

export const statements: Instances<Statements> = { schema, builtIn: () => builtIn };
