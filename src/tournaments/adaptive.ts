import { inverse, Matrix } from 'ml-matrix';
import { at, range, sum } from '../../games/core/lists';
import { DEFAULT_PRIOR } from '../ratings/rate';

export interface Contender {
  readonly name: string;
  readonly strength: number;
  readonly se: number;
  /** Of its side of one match, in any unit. Above 0. */
  readonly cost: number;
}

type Goal = 'best' | 'order';
/** Two contenders, by index. */
type Pairing = readonly [number, number];

const MATCHES_PER_PAIRING = 2;
/** Degrees of freedom. A normal's thin tail would let an unlucky start rule an entrant out for good. */
const DEGREES = 4;

/**
 * The next round: one at a time, the pairing that removes most doubt about the goal per unit of cost. An entrant
 * may be in several pairings, or in none. Standard errors cannot tell who has met whom, so give the pairings
 * `played` in all earlier rounds.
 */
export function adaptivePairs(
  contenders: readonly Contender[],
  count: number,
  goal: Goal,
  played: readonly (readonly [string, string])[] = [],
): [string, string][] {
  if (contenders.length < 2) return [];
  const names = contenders.map(({ name }) => name);
  const history = played
    .map(([one, other]): Pairing => [names.indexOf(one), names.indexOf(other)])
    .filter((pairing) => !pairing.includes(-1));
  const pairings = range(names.length).flatMap((other) => range(other).map((one): Pairing => [one, other]));
  const forecast = new Forecast(contenders, history, contestsOf(contenders, pairings, goal));
  const groups = new Groups(names.length);
  for (const pairing of history) groups.join(pairing);

  const costOf = ([one, other]: Pairing): number => at(contenders, one).cost + at(contenders, other).cost;
  return range(count).map(() => {
    const pairing = greatest(groups.linksFirst(pairings), (each) => forecast.gain(each) / costOf(each));
    forecast.play(pairing);
    groups.join(pairing);
    return [at(names, pairing[0]), at(names, pairing[1])];
  });
}

/** The gaps that the goal depends on. */
function contestsOf(contenders: readonly Contender[], pairings: Pairing[], goal: Goal): Pairing[] {
  const leader = greatest(range(contenders.length), (index) => at(contenders, index).strength);
  return goal === 'order' ? pairings : pairings.filter((pairing) => pairing.includes(leader));
}

/** What will be known of the strengths once some pairings are played, whoever wins them: a Kalman filter. */
class Forecast {
  private readonly covariance: Matrix;
  /** C·W·C, for the covariance C and the contests' weights W. The doubt to be lowered is the trace of W·C. */
  private readonly leverage: Matrix;

  constructor(
    private readonly contenders: readonly Contender[],
    history: readonly Pairing[],
    contests: readonly Pairing[],
  ) {
    // Correlations come from who met whom. Variances come from the fit, which knows how noisy the games are.
    const size = contenders.length;
    const precision = laplacian(size, history, (pairing) => informationAt(this.gap(pairing)));
    const centred = inverse(precision.add(Matrix.eye(size, size, DEFAULT_PRIOR))).sub(
      1 / (size * DEFAULT_PRIOR),
    );
    const scales = contenders.map(({ se }, index) => se / Math.sqrt(centred.get(index, index)));
    this.covariance = centred.mulRowVector(scales).mulColumnVector(scales);
    const weights = laplacian(size, contests, (pairing) => this.weight(pairing));
    this.leverage = this.covariance.mmul(weights).mmul(this.covariance);
  }

  /** By how much a pairing would lower the doubt. */
  gain(pairing: Pairing): number {
    return this.shrinkage(pairing) * across(this.leverage, pairing);
  }

  play(pairing: Pairing): void {
    const shrinkage = this.shrinkage(pairing);
    const spread = across(this.leverage, pairing);
    const [c, l] = [difference(this.covariance, pairing), difference(this.leverage, pairing)];
    const removed = c.mmul(c.transpose()).mul(shrinkage);
    const cross = c.mmul(l.transpose()).mul(shrinkage);
    this.covariance.sub(removed);
    this.leverage
      .sub(cross)
      .sub(cross.transpose())
      .add(removed.mul(shrinkage * spread));
  }

  /** The expected loss from misordering two grows with their gap's variance in step with its density at 0. */
  private weight(pairing: Pairing): number {
    const variance = across(this.covariance, pairing);
    return (1 + this.gap(pairing) ** 2 / variance / DEGREES) ** (-(DEGREES + 1) / 2) / Math.sqrt(variance);
  }

  private shrinkage(pairing: Pairing): number {
    const variance = across(this.covariance, pairing);
    // An uncertain gap predicts a closer match than its estimate does (MacKay's approximation).
    const information = informationAt(this.gap(pairing) / Math.sqrt(1 + (Math.PI * variance) / 8));
    return information / (1 + information * variance);
  }

  private gap([one, other]: Pairing): number {
    return at(this.contenders, one).strength - at(this.contenders, other).strength;
  }
}

/** The sets of contenders that pairings link. */
class Groups {
  private readonly groupOf: number[][];

  constructor(size: number) {
    this.groupOf = range(size).map((index) => [index]);
  }

  join([one, other]: Pairing): void {
    if (this.groupOf[one] === this.groupOf[other]) return;
    const joined = [...at(this.groupOf, one), ...at(this.groupOf, other)];
    for (const index of joined) this.groupOf[index] = joined;
  }

  /** Groups that never met cannot be compared, so the two smallest are joined before anything else is played. */
  linksFirst(pairings: readonly Pairing[]): readonly Pairing[] {
    const sizes = [...new Set(this.groupOf)].map(({ length }) => length).sort((a, b) => a - b);
    if (sizes.length === 1) return pairings;
    const least = sum(sizes.slice(0, 2));
    return pairings.filter(([one, other]) => {
      const [own, theirs] = [at(this.groupOf, one), at(this.groupOf, other)];
      return own !== theirs && own.length + theirs.length === least;
    });
  }
}

/** The Fisher information about a gap in one pairing: p(1 - p) a match. */
function informationAt(gap: number): number {
  return MATCHES_PER_PAIRING / (2 * Math.cosh(gap / 2)) ** 2;
}

/** The weighted sum of x·xᵀ. Here and below, a pairing's x is 1 at one of its indices and -1 at the other. */
function laplacian(
  size: number,
  pairings: readonly Pairing[],
  weightOf: (pairing: Pairing) => number,
): Matrix {
  const matrix = Matrix.zeros(size, size);
  for (const pairing of pairings) {
    const weight = weightOf(pairing);
    for (const row of pairing) {
      for (const column of pairing)
        matrix.set(row, column, matrix.get(row, column) + (row === column ? weight : -weight));
    }
  }
  return matrix;
}

/** M·x. */
function difference(matrix: Matrix, [one, other]: Pairing): Matrix {
  return matrix.getColumnVector(one).sub(matrix.getColumnVector(other));
}

/** xᵀ·M·x. */
function across(matrix: Matrix, [one, other]: Pairing): number {
  return matrix.get(one, one) + matrix.get(other, other) - 2 * matrix.get(one, other);
}

/** The first, among equals. */
function greatest<T>(items: readonly T[], valueOf: (item: T) => number): T {
  const values = items.map(valueOf);
  return at(
    items,
    values.reduce((best, value, index) => (value > at(values, best) ? index : best), 0),
  );
}
