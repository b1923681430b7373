// What the statistical benches share: the compiled modules, seeded draws and made-up match results.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const DIST = process.env.AGON_DIST ?? fileURLToPath(new URL('../dist', import.meta.url));

export function load(path) {
  return createRequire(import.meta.url)(resolve(DIST, path));
}

const { deriveSeed, fastChance, toSeed } = load('games/core/chance');
const { sum } = load('games/core/lists');
const SEED = toSeed(process.argv[2] ?? 1);

/** A stream of draws for one purpose. A bench's only argument is the seed. */
export function randomFor(...purpose) {
  const chance = fastChance(deriveSeed(SEED, ...purpose));
  const uniform = () => (chance.index(2 ** 32) + 0.5) / 2 ** 32;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { ...chance, uniform, normal };
}

export const logistic = (x) => 1 / (1 + Math.exp(-x));
export const mean = (values) => sum(values) / values.length;
export const percent = (share) => `${(100 * share).toFixed(1)}%`;

export function pairsOf(items) {
  return items.flatMap((one, index) => items.slice(index + 1).map((other) => [one, other]));
}

let matches = 0;

/** A finished match for a `Tally`. Seats are [name, side, return]. Without a `deal` its players are remote. */
export function resultOf(seats, { deal, ...rules } = {}) {
  const id = String(matches++);
  return {
    id,
    game: 'simulated',
    kind: 'zero-sum',
    forStakes: false,
    maxReturn: 1,
    deal: deal ?? id,
    usedChance: true,
    fingerprint: id,
    forfeit: null,
    seats: seats.map(([name, side, value]) => ({
      name,
      hosted: deal !== undefined,
      role: `side ${side}`,
      side,
      return: value,
    })),
    ...rules,
  };
}

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(...titles) {
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
