// Davidson (1970), "On extending the Bradley-Terry model to accommodate ties in paired comparison experiments".
// With d = s_first + h - s_second, the verdicts have odds exp(d/2) : ν : exp(-d/2). That is log-linear in d
// and log ν, so the log-likelihood is concave and its curvature does not depend on the verdicts.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { at } from '../../games/core/lists';
import type { Verdict } from './evidence';

export const MAX_ITERATIONS = 100;
const MAX_HALVINGS = 60;
/** Newton's decrement: the squared length of a step, in standard errors. */
const TOLERANCE = 1e-12;
const RELATIVE_ROUNDING = 1e-12;

/** A comparison in terms of the indices of the parameters that it depends on. */
export interface Observation {
  readonly first: number;
  readonly second: number;
  /** Of h, unless that is fixed at 0. */
  readonly seat: number | undefined;
  /** Of log ν, unless ν is fixed at 0. */
  readonly tie: number | undefined;
  readonly verdict: Verdict;
  readonly weight: number;
}

export interface Model {
  /** The first so many parameters are strengths. */
  readonly players: number;
  readonly parameters: number;
  readonly observations: readonly Observation[];
  /** The precision of a normal prior about 0 on every parameter. Above 0. */
  readonly prior: number;
}

export interface Maximum {
  readonly estimate: readonly number[];
  /** The inverse of the observed information, for centred strengths. */
  readonly covariance: Matrix;
  readonly converged: boolean;
}

/** The entries of a vector that are not 0, as index and value. */
type Sparse = (readonly [number, number])[];

const LEAD: Record<Verdict, number> = { win: 0.5, tie: 0, loss: -0.5 };

/** Newton's method with step halving. Undefined where rounding leaves the information singular. */
export function maximise(model: Model): Maximum | undefined {
  let estimate = new Array<number>(model.parameters).fill(0);
  for (let iteration = 1; ; iteration++) {
    const gradient = Matrix.columnVector(gradientOf(model, estimate));
    const factors = new CholeskyDecomposition(curvature(model, estimate));
    if (!factors.isPositiveDefinite()) return undefined;
    const step = factors.solve(gradient);
    const converged = step.dot(gradient) < TOLERANCE;
    estimate = climb(model, estimate, step.to1DArray());
    if (converged || iteration === MAX_ITERATIONS) {
      const covariance = invert(factors.lowerTriangularMatrix);
      addToStrengths(covariance, model.players, -1 / (model.players * (1 + model.prior)));
      return { estimate, covariance, converged };
    }
  }
}

/** The gradient of an observation's log-likelihood, per unit of weight. */
export function slopeOf(observation: Observation, estimate: readonly number[]): Sparse {
  const { win, tie, loss } = chances(observation, estimate);
  const byLead = LEAD[observation.verdict] - (win - loss) / 2;
  const slope = leadOf(observation).map(([index, sign]) => [index, sign * byLead] as const);
  if (observation.tie !== undefined)
    slope.push([observation.tie, Number(observation.verdict === 'tie') - tie]);
  return slope;
}

export function addInformation(matrix: Matrix, observation: Observation, estimate: readonly number[]): void {
  const { win, tie, loss } = chances(observation, estimate);
  const lead = leadOf(observation);
  addOuter(matrix, lead, lead, observation.weight * (win * loss + (tie * (win + loss)) / 4));
  if (observation.tie === undefined) return;
  const ties: Sparse = [[observation.tie, 1]];
  const mixed = (observation.weight * tie * (loss - win)) / 2;
  addOuter(matrix, ties, ties, observation.weight * tie * (win + loss));
  addOuter(matrix, lead, ties, mixed);
  addOuter(matrix, ties, lead, mixed);
}

export function addOuter(matrix: Matrix, left: Sparse, right: Sparse, factor: number): void {
  for (const [row, x] of left) {
    for (const [column, y] of right) matrix.set(row, column, matrix.get(row, column) + x * y * factor);
  }
}

/** The gradient of d. */
function leadOf({ first, second, seat }: Observation): Sparse {
  const lead: Sparse = [
    [first, 1],
    [second, -1],
  ];
  if (seat !== undefined) lead.push([seat, 1]);
  return lead;
}

function chances(
  { first, second, seat, tie }: Observation,
  estimate: readonly number[],
): Record<Verdict, number> {
  const lead = at(estimate, first) - at(estimate, second) + (seat === undefined ? 0 : at(estimate, seat));
  const odds = Math.exp(lead / 2);
  const nu = tie === undefined ? 0 : Math.exp(at(estimate, tie));
  const total = odds + nu + 1 / odds;
  return { win: odds / total, tie: nu / total, loss: 1 / odds / total };
}

function logPosterior({ observations, prior }: Model, estimate: readonly number[]): number {
  let total = 0;
  for (const value of estimate) total -= (prior * value ** 2) / 2;
  for (const observation of observations)
    total += observation.weight * Math.log(chances(observation, estimate)[observation.verdict]);
  return total;
}

function gradientOf({ observations, prior }: Model, estimate: readonly number[]): number[] {
  const gradient = estimate.map((value) => -prior * value);
  for (const observation of observations) {
    for (const [index, slope] of slopeOf(observation, estimate))
      gradient[index] = at(gradient, index) + observation.weight * slope;
  }
  return gradient;
}

/** The information, plus a unit of curvature along a shift of all strengths, which no result can detect. */
function curvature({ players, parameters, observations, prior }: Model, estimate: readonly number[]): Matrix {
  const matrix = Matrix.eye(parameters, parameters, prior);
  for (const observation of observations) addInformation(matrix, observation, estimate);
  addToStrengths(matrix, players, 1 / players);
  return matrix;
}

function addToStrengths(matrix: Matrix, players: number, amount: number): void {
  for (let row = 0; row < players; row++) {
    for (let column = 0; column < players; column++)
      matrix.set(row, column, matrix.get(row, column) + amount);
  }
}

function climb(model: Model, from: number[], step: readonly number[]): number[] {
  const floor = logPosterior(model, from) * (1 + RELATIVE_ROUNDING);
  for (let halvings = 0; halvings < MAX_HALVINGS; halvings++) {
    const to = from.map((value, index) => value + at(step, index) / 2 ** halvings);
    if (logPosterior(model, to) >= floor) return to;
  }
  return from;
}

/** The inverse of L·Lᵀ. Solving for an identity matrix walks down columns, and is several times slower. */
function invert(lower: Matrix): Matrix {
  const size = lower.rows;
  const upper = Matrix.zeros(size, size);
  for (let row = 0; row < size; row++) {
    for (let column = row; column < size; column++) {
      let rest = Number(row === column);
      for (let k = row; k < column; k++) rest -= lower.get(column, k) * upper.get(row, k);
      upper.set(row, column, rest / lower.get(column, column));
    }
  }
  const inverse = Matrix.zeros(size, size);
  for (let row = 0; row < size; row++) {
    for (let column = row; column < size; column++) {
      let total = 0;
      for (let k = column; k < size; k++) total += upper.get(row, k) * upper.get(column, k);
      inverse.set(row, column, total).set(column, row, total);
    }
  }
  return inverse;
}
