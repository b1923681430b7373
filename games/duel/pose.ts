import { letterOf } from '../answers';
import { at, distinct } from '../core/lists';
import { PRESETS } from './presets';
import { formatScore, holdsAnswer, readAnswer, readTag } from './tags';
import type { Item, Options, Problem } from './types';

export const LETTERS = ['A', 'B', 'C', 'D'];
const MAX_KEY_WORDS = 3;

interface Pose extends Item {
  readonly format: number;
}

type Setting = Pick<Options, 'preset' | 'domain'>;

/** The type of problem that is posed, unless the poser chooses it. */
export function typeAt({ preset, domain }: Setting): 'math' | 'output' | 'function' {
  if (domain === 'math') return 'math';
  return preset === 'quad' ? 'function' : 'output';
}

/** Whether a problem comes with its answer. */
export function hasKey({ preset }: Setting): boolean {
  return preset === 'contest' || PRESETS[preset].truth !== 'marks';
}

/** Texts that differ only in whitespace are duplicates. */
export function gistOf(text: string): string {
  return text.replace(/\s/g, '');
}

/** Nothing if the pose is malformed. */
export function readPose(setting: Setting, reply: string): Pose | undefined {
  const text = readTag(reply, 'problem');
  const key = hasKey(setting) ? readAnswer(reply) : undefined;
  // The poser of rzero is asked for its answer, but the vote gives the label.
  const lacksKey = key === undefined && hasKey(setting) && setting.preset !== 'rzero';
  if (text === undefined || lacksKey) return undefined;
  const problem: Problem | undefined =
    setting.preset === 'spice' ? typed(text, key ?? '', reply) : { text, type: typeAt(setting) };
  if (!problem || [text, ...(problem.choices ?? [])].some(holdsAnswer)) return undefined;
  const tags = hasKey(setting) ? ['problem', 'answer'] : ['problem'];
  return { problem, key, format: Math.min(...tags.map((tag) => formatScore(reply, tag))) };
}

/** The problem of a poser that names its type, if the key is of that type. */
function typed(text: string, key: string, reply: string): Problem | undefined {
  switch (readTag(reply, 'type')?.toLowerCase()) {
    case 'choice': {
      const choices = distinct(LETTERS.flatMap((letter) => readTag(reply, letter) ?? []));
      const isWhole = choices.length === LETTERS.length && LETTERS.includes(letterOf(key) ?? '');
      return isWhole ? { text, type: 'choice', choices } : undefined;
    }
    case 'integer':
      return /^[-+]?\d+(,\d{3})*$/.test(key) ? { text, type: 'math' } : undefined;
    case 'expression':
      return { text, type: 'math' };
    case 'string':
      return key.split(/\s+/).length <= MAX_KEY_WORDS ? { text, type: 'text' } : undefined;
    default:
      return undefined;
  }
}

/** So that a poser cannot signal its key by its place. `order` lists the old places. */
export function withChoicesIn(order: readonly number[], { problem, key }: Item): Item {
  const { choices } = problem;
  if (!choices) return { problem, key };
  return {
    problem: { ...problem, choices: order.map((place) => at(choices, place)) },
    key: LETTERS[order.indexOf(LETTERS.indexOf(letterOf(key ?? '') ?? ''))],
  };
}
