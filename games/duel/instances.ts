import { z } from 'zod';
import { ANSWER_TYPES } from '../answers';
import { MAX_ACTION_LENGTH } from '../core/actions';
import type { Instances } from '../core/game';
import { hasKey, LETTERS, typeAt } from './pose';
import { PRESETS } from './presets';
import type { Table } from './seats';
import { TOPICS } from './topics';
import type { Instance, Item, Problem } from './types';

/** The problems that a pool can start from, by type. */
const SEEDS = {
  math: [
    ['What is 17 * 23 - 91?', '300'],
    ['What is 2^10 - 24 * 25?', '424'],
    ['How many diagonals has a convex polygon of nine sides?', '27'],
    ['Two fair dice are thrown. What is the probability that they add up to 9?', '1/9'],
  ],
  output: [
    ['console.log(17 * 23 - 91);', '300'],
    ['console.log([10, 9, 1].sort().join(""));', '1109'],
  ],
  function: [
    [
      'Write digitSum(n), which returns the sum of the decimal digits of a whole number n.',
      'digitSum(0) => 0\ndigitSum(907) => 16',
    ],
    [
      'Write runs(text), which returns the lengths of the runs of equal characters in a string, in order.',
      'runs("aabccc") => [2, 1, 3]\nruns("") => []',
    ],
  ],
} as const;

const DOCUMENT = `A canal lock lifts a boat between two levels of water. The boat enters a chamber, the gates close behind it, and sluices let water in from above until the levels match. No pump is needed, but each filling takes water from the upper reach: the area of the chamber times the rise.

A chamber 22 metres long and 4 metres wide, with a rise of 3 metres, takes 264 cubic metres. A side pond can save part of this. It is filled from the chamber as a boat goes down, and emptied into it as the next goes up. One pond with the area of the chamber saves a third of the water, and two save half.`;

export function instancesFor(table: Table): Instances<Instance> {
  return { schema: schemaFor(table), builtIn: () => builtIn(table) };
}

function builtIn(table: Table): Instance[] {
  const type = typeAt(table);
  const items = SEEDS[type].map(([text, key]): Item => {
    const problem: Problem = { text, type };
    return hasKey(table) ? { problem, key } : { problem };
  });
  const { mode, preset, domain } = table;
  if (mode === 'judge')
    return SEEDS[type].map(([text, answer]) => ({ item: { problem: { text, type } }, answer }));
  if (mode === 'solve') return items.map((item) => ({ item }));
  const byCue = {
    topic: TOPICS[domain].map((topic) => ({ topic })),
    example: items.map((item) => ({ item })),
    'example or none': items.flatMap((item) => [{ item }, {}]),
    document: [{ document: DOCUMENT }],
  };
  return byCue[PRESETS[preset].cue];
}

const text = z.string().min(1).max(MAX_ACTION_LENGTH);
const cell = z.union([z.string().trim().max(MAX_ACTION_LENGTH), z.number().transform(String)]).nullish();
const problemSchema = z.object({
  text,
  type: z.enum([...ANSWER_TYPES, 'function']),
  choices: z.array(text).length(LETTERS.length).optional(),
});
const rowSchema = z.object({
  topic: cell,
  document: cell,
  item: z.object({ problem: problemSchema, key: text.optional() }).optional(),
  question: cell,
  problem: cell,
  answer: cell,
});

/** A row of a flat table gives an item as `question` or `problem`, with `answer`. */
function schemaFor(table: Table): z.ZodType<Instance> {
  const { mode, preset } = table;
  const type = typeAt(table);
  const needsItem = mode !== 'pose';
  return rowSchema
    .transform(({ topic, document, item, question, problem, answer }): Instance => {
      const text = question || problem;
      const flat = text
        ? { problem: { text, type }, key: (hasKey(table) && answer) || undefined }
        : undefined;
      return {
        topic: topic || undefined,
        document: document || undefined,
        item: item ?? flat,
        answer: (mode === 'judge' && answer) || undefined,
      };
    })
    .refine(
      ({ document }) => needsItem || PRESETS[preset].cue !== 'document' || document,
      `preset=${preset} needs a document`,
    )
    .refine(({ item }) => !needsItem || item, { error: 'a row needs a question or a problem', abort: true })
    .refine(
      ({ item, answer }) => !needsItem || (mode === 'judge' ? answer : item?.key || !hasKey(table)),
      `a row needs an answer for preset=${preset}`,
    )
    .refine(
      ({ item }) => !needsItem || (item?.problem.type === 'function') === (type === 'function'),
      'items of the type function, and no others, go with preset=quad,domain=code',
    );
}
