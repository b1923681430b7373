import { fastChance, toSeed } from '../core/chance';
import { distinct, range } from '../core/lists';
import { compare, magnitude, rational, subtract } from '../core/rational';
import { evaluate, evaluateExactly, type Expression, nodesOf } from './expression';
import { isBlank } from './normalise';
import { parseExpression } from './parse';

export const ANSWER_TYPES = ['math', 'choice', 'text', 'output'] as const;
export type AnswerType = (typeof ANSWER_TYPES)[number];

/** Numbers match if they are less than one part in this apart, as in SAGE. */
const PARTS = 1_000_000;
const RELATIVE_TOLERANCE = 1e-9;
const POINTS = 8;
const MIN_DEFINED_POINTS = 4;

const PRINTED_NUMBER = /^[-+]?[\d.,]+(?:e[-+]?\d+|\/\d+)?$/i;
const WORD = /^[a-z]+$/i;

/** What is compared of an answer. It is empty or undefined for one that equals nothing. */
const FORMS: Record<AnswerType, (text: string) => string | undefined> = {
  math: (text) => (isBlank(unwrap(text)) ? undefined : unwrap(text)),
  choice: letterOf,
  text: plainText,
  output: (text) => text.trim(),
};

/** Symmetric, but with a tolerance and so not transitive. A blank equals nothing. */
export function areEqual(type: AnswerType, key: string, answer: string): boolean {
  const [a, b] = [FORMS[type](key), FORMS[type](answer)];
  if (!a || !b) return false;
  if (a === b) return true;
  // As products, "no" and "on" would be equal.
  if (type === 'math') return !(WORD.test(a) && WORD.test(b)) && haveEqualValues(a, b);
  return type === 'output' && PRINTED_NUMBER.test(a) && PRINTED_NUMBER.test(b) && haveEqualValues(a, b);
}

/** The capital of a lone letter, which may be dressed as `(b)`, `B.` or `\text{B}`. */
export function letterOf(text: string): string | undefined {
  return /^[([]?([a-z])[)\]]?\.?$/i.exec(unwrap(text))?.[1]?.toUpperCase();
}

function plainText(text: string): string {
  return unwrap(text).normalize().toLowerCase().replace(/\.$/, '').replace(/\s+/g, ' ').trim();
}

/** Inside \boxed{}, a model may write the whole of its answer as $B$ or \text{words}. */
function unwrap(text: string): string {
  return text
    .trim()
    .replace(/^\$([^$]*)\$$/, '$1')
    .replace(/^\\(?:text|textbf|mathrm|mathbf)\{([^{}]*)\}(\.?)$/, '$1$2')
    .trim();
}

function haveEqualValues(key: string, answer: string): boolean {
  const [a, b] = [parseExpression(key), parseExpression(answer)];
  if (!a || !b) return false;
  const nodes = [...nodesOf(a), ...nodesOf(b)];
  const names = distinct(nodes.flatMap((node) => (node.kind === 'variable' ? [node.name] : []))).sort();
  // Two spellings of sqrt(x - 1) are equal, though it is defined at too few of the points.
  if (names.length > 0) return JSON.stringify(a) === JSON.stringify(b) || agreeAtPoints(a, b, names);

  const [exactA, exactB] = [evaluateExactly(a), evaluateExactly(b)];
  if (!exactA || !exactB) return Math.abs(evaluate(a) - evaluate(b)) < 1 / PARTS;
  const { numerator, denominator } = subtract(exactA, exactB);
  const hasDecimal = nodes.some((node) => node.kind === 'number' && /\D/.test(node.text));
  return hasDecimal
    ? compare(rational(magnitude(numerator), denominator), rational(1, PARTS)) < 0
    : numerator === 0n;
}

function agreeAtPoints(a: Expression, b: Expression, names: readonly string[]): boolean {
  const defined = pointsFor(names)
    .map((point) => [evaluate(a, point), evaluate(b, point)] as const)
    .filter((values) => values.every(Number.isFinite));
  return (
    defined.length >= MIN_DEFINED_POINTS &&
    defined.every(([x, y]) => Math.abs(x - y) <= RELATIVE_TOLERANCE * Math.max(1, Math.abs(x), Math.abs(y)))
  );
}

/**
 * Half the points are all positive and half lie near 0, so that log(xy) and sqrt(1 - x^2) are defined often
 * enough. In the other half, the bits of a variable's place give it signs of its own.
 */
function pointsFor(names: readonly string[]): Record<string, number>[] {
  const chance = fastChance(toSeed('answers'));
  return range(POINTS).map((point) => {
    const [least, span] = point % 2 === 0 ? [0.1, 0.6] : [2, 7];
    const coordinates = names.map((name, place) => {
      const isNegative = point >= POINTS / 2 && (((place % 15) >> (point - POINTS / 2)) & 1) === 0;
      return [name, (isNegative ? -1 : 1) * (least + (span * chance.index(2 ** 32)) / 2 ** 32)] as const;
    });
    return Object.fromEntries(coordinates);
  });
}
