import { range } from '../../../../games/core/lists';
import type { DiscreteLogProblem } from '../../../../games/rlve/discrete-log';
import type { PolyFactorProblem } from '../../../../games/rlve/poly-factor';
import type { PolyMinProblem } from '../../../../games/rlve/poly-min';
import { valueAt } from '../../../../games/rlve/polynomial';

/** Divides out each candidate root for as long as nothing remains. */
export function findRoots({ coefficients }: PolyFactorProblem): string {
  const reach = 2 * (coefficients.length - 1);
  const roots: number[] = [];
  let rest = coefficients.map(BigInt).reverse();
  for (let root = -reach; root <= reach;) {
    let carry = 0n;
    const quotient = rest.map((coefficient) => (carry = carry * BigInt(root) + coefficient));
    if (quotient.pop() === 0n) {
      roots.push(root);
      rest = quotient;
    } else root++;
  }
  return roots.join(' ');
}

/** Scans all of Cauchy's bound, then looks ever closer at each dip. */
export function findMinimum({ coefficients }: PolyMinProblem): string {
  const [reach, step] = [6, 0.002];
  const shifted = coefficients.with(0, 0);
  const height = (x: number): number => valueAt(shifted, x);
  const lowest = (xs: number[]): number => xs.reduce((best, x) => (height(x) < height(best) ? x : best));
  const refine = (x: number, gap: number): number =>
    gap < 1e-12 ? x : refine(lowest([x, x - gap, x + gap]), gap / 2);
  const dips = range((2 * reach) / step)
    .map((index) => index * step - reach)
    .filter((x) => height(x) <= Math.min(height(x - step), height(x + step)));
  return lowest(dips.map((x) => refine(x, step / 2))).toFixed(12);
}

/** Shanks's baby steps and giant steps: g^(i·stride) = y·g^j gives x = i·stride - j. */
export function findLogarithm({ prime, base, power }: DiscreteLogProblem): string {
  const times = (one: number, other: number): number => Number((BigInt(one) * BigInt(other)) % BigInt(prime));
  const stride = Math.ceil(Math.sqrt(prime));
  const babySteps = new Map<number, number>();
  let giantStep = 1;
  for (let steps = 0; steps < stride; steps++) {
    babySteps.set(times(power, giantStep), steps);
    giantStep = times(giantStep, base);
  }
  for (let strides = 1, reached = giantStep; strides <= stride; strides++) {
    const back = babySteps.get(reached);
    if (back !== undefined) return String((strides * stride - back) % (prime - 1));
    reached = times(reached, giantStep);
  }
  throw new RangeError(`${power} is no power of ${base} modulo ${prime}.`);
}
