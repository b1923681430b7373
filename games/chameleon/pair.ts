import { z } from 'zod';
import type { Instances } from '../core/game';
import { at } from '../core/lists';
import rows from './pairs.json';
import { fold, mentions } from './words';

const MAX_WORD_LENGTH = 24;
const WORD_RULE = `must be a word or phrase of at most ${MAX_WORD_LENGTH} letters, digits, spaces, hyphens and apostrophes`;

const word = z
  .string(WORD_RULE)
  .trim()
  .max(MAX_WORD_LENGTH, WORD_RULE)
  .regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N} '’-]*$/u, WORD_RULE)
  .refine((text) => fold(text) !== '', WORD_RULE);

const schema = z
  .object({ word, related: word })
  .refine(({ word, related }) => !(mentions(word, related) && mentions(related, word)), {
    path: ['related'],
    error: 'must differ from word by more than case or inflection',
  });

/** Its order means nothing: chance draws which of the two the civilians get. */
export type Pair = z.output<typeof schema>;

/** From WordNet, by scripts/word-pairs. NOTICE has the licence. */
const builtIn: readonly Pair[] = rows.map((row) => ({ word: at(row, 0), related: at(row, 1) }));

export const pairs: Instances<Pair> = { schema, builtIn: () => builtIn };
