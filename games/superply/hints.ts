import { between, choose, type Chance } from '../core/chance';
import type { Place } from '../core/grid';

const QUANTITIES = {
  'a + b': (a: number, b: number) => a + b,
  'a * b': (a: number, b: number) => a * b,
  '|a - b|': (a: number, b: number) => Math.abs(a - b),
};
const TESTS = ['below', 'above', 'between', 'digit', 'even', 'odd'] as const;

type Quantity = keyof typeof QUANTITIES;
type Condition =
  | { readonly test: 'even' | 'odd' }
  | { readonly test: 'below' | 'above' | 'digit'; readonly value: number }
  | { readonly test: 'between'; readonly low: number; readonly high: number };

export type Hint = Condition & { readonly quantity: Quantity };

/** Rows and columns count from 0, but a hint's a and b from 1. */
export function passes(hint: Hint, { x, y }: Place): boolean {
  const amount = QUANTITIES[hint.quantity](y + 1, x + 1);
  switch (hint.test) {
    case 'below':
      return amount < hint.value;
    case 'above':
      return amount > hint.value;
    case 'between':
      return amount >= hint.low && amount <= hint.high;
    case 'digit':
      return String(amount).includes(String(hint.value));
    case 'even':
      return amount % 2 === 0;
    case 'odd':
      return amount % 2 === 1;
  }
}

export function wordingOf(hint: Hint): string {
  switch (hint.test) {
    case 'below':
    case 'above':
      return `${hint.quantity} is ${hint.test} ${hint.value}`;
    case 'between':
      return `${hint.quantity} is from ${hint.low} to ${hint.high}`;
    case 'digit':
      return `${hint.quantity} contains the digit ${hint.value}`;
    default:
      return `${hint.quantity} is ${hint.test}`;
  }
}

export function randomHint(size: number, chance: Chance): Hint {
  const quantity = choose(Object.keys(QUANTITIES) as Quantity[], chance);
  return { quantity, ...randomCondition(size * size, chance) };
}

function randomCondition(max: number, chance: Chance): Condition {
  const test = choose(TESTS, chance);
  if (test === 'even' || test === 'odd') return { test };
  const value = between(0, test === 'digit' ? 9 : max, chance);
  if (test !== 'between') return { test, value };
  const other = (value + between(1, max, chance)) % (max + 1);
  return { test, low: Math.min(value, other), high: Math.max(value, other) };
}
