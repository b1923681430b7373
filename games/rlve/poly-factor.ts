import { between } from '../core/chance';
import { range } from '../core/lists';
import { defineTask } from '../core/task';
import { isPenalty, readIntegers } from '../core/task-readers';
import { writePolynomial } from './polynomial';

export interface PolyFactorProblem {
  /** From the constant term up, in decimal, since they outgrow a JSON number. */
  readonly coefficients: readonly string[];
}

export const polyFactor = defineTask<PolyFactorProblem>({
  id: 'poly-factor',
  title: 'Polynomial Factors',
  summary: 'Find the integer roots of a polynomial.',
  maxDifficulty: 30,
  format: 'Write the roots in any order, parted by spaces, each as often as it occurs, as in "-3 2 2".',
  scoring: 'Roots whose factors multiply out to the polynomial earn 1, and others 0.',
  generate(d, chance) {
    const degree = d + 2;
    const roots = range(degree).map(() => between(-2 * degree, 2 * degree, chance));
    return { problem: { coefficients: expand(roots) }, planted: roots.join(' ') };
  },
  prompt({ coefficients }) {
    const degree = coefficients.length - 1;
    return [
      `This polynomial is a product of ${degree} factors (x-r), where each r is an integer from ${-2 * degree} to ${2 * degree}. Find the ${degree} roots r.`,
      writePolynomial(coefficients),
    ].join('\n\n');
  },
  verify({ coefficients }, answer) {
    const degree = coefficients.length - 1;
    const roots = readIntegers(answer, { length: degree, min: -2 * degree, max: 2 * degree });
    if (isPenalty(roots)) return roots;
    return Number(expand(roots).every((coefficient, power) => coefficient === coefficients[power]));
  },
  guess({ coefficients }, chance) {
    const degree = coefficients.length - 1;
    return range(degree)
      .map(() => between(-2 * degree, 2 * degree, chance))
      .join(' ');
  },
});

function expand(roots: readonly number[]): string[] {
  let product = [1n];
  for (const root of roots) {
    product = [0n, ...product].map((shifted, power) => shifted - BigInt(root) * (product[power] ?? 0n));
  }
  return product.map(String);
}
