import { z } from 'zod';
import { ANSWER_TYPES, areEqual, letterOf, MAX_ANSWER_LENGTH, nodesOf, parseExpression } from '../answers';
import type { Instances } from '../core/game';
import { range } from '../core/lists';

export const LETTERS = 'ABCDEFGHIJ';
const MAX_TEXT_LENGTH = 10_000;

/** The names that a column goes by. The first that a row fills counts. */
const COLUMNS = {
  question: ['question', 'problem', 'prompt', 'query', 'input'],
  answer: [
    'answer',
    'finalanswer',
    'groundtruth',
    'answerkey',
    'key',
    'target',
    'label',
    'solution',
    'output',
  ],
  type: ['answertype', 'type'],
  choices: ['choices', 'options'],
};

function text(missing: string): z.ZodType<string> {
  // JSON has rounded a longer whole number before it gets here.
  const number = z
    .number()
    .refine(
      (value) => Math.abs(value) <= Number.MAX_SAFE_INTEGER,
      'is too long for a JSON number, so put it in quotes',
    );
  return z
    .union([z.string(), number, z.boolean()], missing)
    .transform((value) => String(value).replace(/\r\n?/g, '\n').trim())
    .pipe(z.string().min(1, missing).max(MAX_TEXT_LENGTH, `has at most ${MAX_TEXT_LENGTH} characters`));
}

const CHOICES_RULE = `must be 2 to ${LETTERS.length} texts, as a JSON list or parted by |`;

const fields = z.object({
  question: text(`needs text, in a column named ${COLUMNS.question.join(' or ')}`),
  answer: text('needs one text or number, in a column named answer, target or solution'),
  type: z
    .enum(ANSWER_TYPES, `must be ${ANSWER_TYPES.join(' or ')}. If the column means something else, rename it`)
    .optional(),
  choices: z
    .array(text(CHOICES_RULE), CHOICES_RULE)
    .min(2, CHOICES_RULE)
    .max(LETTERS.length, CHOICES_RULE)
    .optional(),
});

const schema = z.preprocess(gather, fields).transform(({ question, answer, type, choices = [] }, context) => {
  const refuse = (message: string): never => {
    context.addIssue({ code: 'custom', path: ['answer'], message });
    return z.NEVER;
  };
  if (type === 'choice' || choices.length > 0) {
    const letter = letterFor(answer, choices, type === 'choice');
    if (!letter)
      return refuse(
        `must be the letter of the right choice, from A to ${lettersFor(choices).at(-1)}, with the type choice if it is also another's text`,
      );
    return { question, answer: letter, type: 'choice' as const, ...(choices.length > 0 && { choices }) };
  }
  // GSM8K puts the final answer below the working.
  const key = /(?:^|\n)#### (.+)$/.exec(answer)?.[1]?.trim() ?? answer;
  const settled = type ?? (isWords(key) ? 'text' : 'math');
  if (settled === 'math' && key.length > MAX_ANSWER_LENGTH) {
    return refuse(
      `has at most ${MAX_ANSWER_LENGTH} characters, unless type is text or output. Give the final answer alone`,
    );
  }
  return { question, answer: key, type: settled };
});

export type Question = z.output<typeof schema> & { readonly choices?: readonly string[] };

/** Choices may stand in the question's own text, and are then taken to be four. */
export function lettersFor(choices: readonly string[] = []): string[] {
  return [...LETTERS.slice(0, choices.length || 4)];
}

function gather(row: unknown): unknown {
  if (typeof row !== 'object' || row === null) return row;
  const filled = Object.entries(row as Record<string, unknown>).filter(
    ([, value]) => value !== null && value !== '',
  );
  const cells = new Map(filled.map(([name, value]) => [name.toLowerCase().replace(/[\s_-]/g, ''), value]));
  const cell = (names: string[]): unknown =>
    names.map((name) => cells.get(name)).find((value) => value !== undefined);
  const [type, choices] = [cell(COLUMNS.type), cell(COLUMNS.choices)];
  const lettered = [...LETTERS.toLowerCase()].map((letter) => cells.get(letter));
  const listed = lettered.slice(0, lettered.findLastIndex((each) => each !== undefined) + 1);
  return {
    question: cell(COLUMNS.question),
    answer: cell(COLUMNS.answer),
    type: typeof type === 'string' ? type.trim().toLowerCase() : type,
    choices:
      typeof choices === 'string' ? listIn(choices) : (choices ?? (listed.length > 1 ? listed : undefined)),
  };
}

function listIn(cell: string): unknown {
  try {
    return JSON.parse(cell);
  } catch {
    return cell.split('|');
  }
}

/** From a letter or a choice's text. A small number could count from 0, count from 1, or be a text, so it is none. */
function letterFor(answer: string, choices: readonly string[], prefersLetter: boolean): string | undefined {
  const letters = lettersFor(choices);
  const named = letters.find((letter) => letter === letterOf(answer));
  if (named && prefersLetter) return named;
  if (!named && /^\d+$/.test(answer) && Number(answer) <= choices.length) return undefined;
  const matching = letters.filter(
    (letter, index) => letter === named || areEqual('text', choices[index] ?? '', answer),
  );
  return matching.length === 1 ? matching[0] : undefined;
}

function isWords(key: string): boolean {
  if (!/^\p{L}[\p{L}\p{M} .,'’-]+$/u.test(key) || key === 'pi') return false;
  const tree = parseExpression(key);
  if (!tree || /^\p{L}+$/u.test(key)) return true;
  // The parser reads short words as products of letters. Mathematics has no run of them but its own names.
  const names = nodesOf(tree).flatMap((node) => ('name' in node ? node.name : []));
  return (key.match(/\p{L}{2,}/gu) ?? []).some((word) => word !== 'ln' && !names.includes(word));
}

function arithmetic(): Question[] {
  return range(200).map((index) => {
    const [a, b, c] = [12 + ((index * 37) % 83), 3 + ((index * 7) % 17), 5 + ((index * 53) % 91)];
    const [sum, value] =
      index % 2 ? [`${a} * ${b} - ${c}`, a * b - c] : [`(${a} + ${c}) * ${b}`, (a + c) * b];
    return { question: `What is ${sum}?`, answer: String(value), type: 'math' };
  });
}

let builtIn: readonly Question[] | undefined;

export const instances: Instances<Question> = { schema, builtIn: () => (builtIn ??= arithmetic()) };
