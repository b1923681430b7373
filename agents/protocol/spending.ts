import type { Spent } from './tournaments';

// How cost is written, alike in the terminal and the browser. No schema is imported: the browser takes none.

export function dollars(amount: number): string {
  return `$${amount >= 0.1 || amount === 0 ? amount.toFixed(2) : amount.toPrecision(2)}`;
}

export function spending(spent: Spent): string {
  return `${spent.tokens.toLocaleString('en')} tokens, ${spent.dollars === null ? 'cost unknown' : dollars(spent.dollars)}`;
}
