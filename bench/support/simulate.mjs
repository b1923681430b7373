// What the statistical benches share: seeded draws and made-up match results.
import { load } from './build.mjs';

const { deriveSeed, fastChance, toSeed } = load('games/core/chance');
const { rate } = load('src/ratings/rate');
const SEED = toSeed(process.argv[2] ?? 1);

/** A stream of draws for one purpose. A bench's only argument is the seed. */
export function randomFor(...purpose) {
  const chance = fastChance(deriveSeed(SEED, ...purpose));
  const uniform = () => (chance.index(2 ** 32) + 0.5) / 2 ** 32;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { ...chance, uniform, normal };
}

export const logistic = (x) => 1 / (1 + Math.exp(-x));
export const bothWays = (pair) => [pair, pair.toReversed()];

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

/** A zero-sum match of two, by name, in which the first gets `value`. */
export function duelOf(first, second, value, rules) {
  const seats = [
    [first, 0, value],
    [second, 1, -value],
  ];
  return resultOf(seats, rules);
}

/** The players of a tally, rated as a tournament rates them. */
export const fit = (tally) => rate(tally.evidence(), { seatAdvantage: true }).players;
