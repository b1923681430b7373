// What the benches of speed share.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const DIST = resolve(process.env.AGON_DIST ?? fileURLToPath(new URL('../dist', import.meta.url)));

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Uniform on [0, 1), by Park and Miller's generator: millions of draws are needed, of no great quality. */
export function randomFrom(seed) {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => (state = (state * 48271) % modulus) / modulus;
}
