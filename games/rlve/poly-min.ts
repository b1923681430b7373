import { between } from '../core/chance';
import { at, range } from '../core/lists';
import { defineTask } from '../core/task';
import { UNPARSEABLE } from '../core/task-readers';
import { valueAt, writePolynomial } from './polynomial';

export interface PolyMinProblem {
  /** From the constant term up. */
  readonly coefficients: readonly number[];
}

const MAX_COEFFICIENT = 5;
/** Cauchy's bound, which holds for the roots of every derivative too. */
const ROOT_BOUND = MAX_COEFFICIENT + 1;
const BISECTIONS = 60;
/** A drop below this share of the terms' sizes is rounding, at a point that only ties with 0. */
const ROUNDING = 1e-12;
const DECIMAL = /^[+-]?(\d{1,200}(\.\d{0,200})?|\.\d{1,200})(e[+-]?\d{1,2})?$/i;

export const polyMin = defineTask<PolyMinProblem>({
  id: 'poly-min',
  title: 'Polynomial Minimum',
  summary: 'Find where a polynomial takes its least value.',
  maxDifficulty: 30,
  format: 'Write x as a decimal number, as in "-1.375".',
  scoring:
    'An x earns (f(0) - f(x)) / (f(0) - min f) to the power of 5, or 0 if f(x) is above f(0). From 0.999 it counts as correct.',
  correctFrom: 0.999,
  generate(d, chance) {
    for (;;) {
      const lower = range(2 * (d + 1)).map(() => between(-MAX_COEFFICIENT, MAX_COEFFICIENT, chance));
      const coefficients = [...lower, between(1, MAX_COEFFICIENT, chance)];
      const best = minimiser(coefficients);
      const sizes = -drop(coefficients.map(Math.abs), Math.abs(best));
      if (drop(coefficients, best) > ROUNDING * sizes) {
        return { problem: { coefficients }, planted: best.toFixed(15) };
      }
    }
  },
  prompt: ({ coefficients }) =>
    `Find the real x at which f is least:\n\nf(x) = ${writePolynomial(coefficients)}`,
  verify({ coefficients }, answer) {
    if (!DECIMAL.test(answer.trim())) return UNPARSEABLE;
    const share = drop(coefficients, Number(answer)) / drop(coefficients, minimiser(coefficients));
    // Rounding alone must not cost a minimiser its full reward.
    return share > 1 - ROUNDING ? 1 : Math.max(0, share) ** 5;
  },
  guess: (_, chance) => String(between(-200, 200, chance) / 100),
});

/** f(0) - f(x), without the constant term, which would swamp a small difference. */
function drop(coefficients: readonly number[], x: number): number {
  return -x * valueAt(coefficients.slice(1), x);
}

function minimiser(coefficients: readonly number[]): number {
  return turningPoints(coefficients).reduce((best, x) =>
    drop(coefficients, x) > drop(coefficients, best) ? x : best,
  );
}

/** Where the slope changes sign, ascending. Between its own turning points it does so once at most. */
function turningPoints(coefficients: readonly number[]): number[] {
  if (coefficients.length <= 2) return [];
  const slope = coefficients.slice(1).map((coefficient, power) => coefficient * (power + 1));
  const falls = (x: number): boolean => valueAt(slope, x) < 0;
  const ends = [-ROOT_BOUND, ...turningPoints(slope), ROOT_BOUND];
  return range(ends.length - 1).flatMap((stretch) => {
    let [low, high] = [at(ends, stretch), at(ends, stretch + 1)];
    const fallsAtFirst = falls(low);
    if (falls(high) === fallsAtFirst) return [];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (falls(middle) === fallsAtFirst) low = middle;
      else high = middle;
    }
    return low;
  });
}
