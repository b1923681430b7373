import { Matrix } from 'ml-matrix';
import type { Ratings } from '../../agents/protocol/ratings';
import { InputError, quote } from '../../games/core/errors';
import { at, sum } from '../../games/core/lists';
import { ensure, increase } from './collections';
import { addInformation, addOuter, type Maximum, maximise, slopeOf, type Observation } from './davidson';
import { type Comparison, PRODUCT_WIDTH, type Products, REVERSED } from './evidence';
import type { AcrossDeals } from './scores';

/** With fewer clusters than this, the sandwich is too noisy to be trusted alone. */
const MIN_CLUSTERS = 30;
/** Stands in for no prior. It moves no finite answer, and gives any other a variance beyond the limit. */
const NO_PRIOR = 1e-9;
const MAX_VARIANCE = 1e6;
const MAX_NAMES_LISTED = 10;

/** A game's evidence, ready for a fit. */
export interface Source {
  readonly game: string;
  readonly fitsSeat: boolean;
  readonly clustered: boolean;
  /** Those that the products refer to, and then those across deals. */
  readonly comparisons: readonly Comparison[];
  readonly products: Products;
  readonly across: AcrossDeals;
}

export interface GroupFit {
  readonly players: readonly { name: string; strength: number; se: number }[];
  /** Between two players' strengths, by their indices. */
  correlation(one: number, other: number): number;
  readonly games: Ratings['games'];
  readonly converged: boolean;
}

/** The part of a source that concerns one group. */
interface Block extends Pick<Observation, 'seat' | 'tie'> {
  readonly source: Source;
  readonly observations: readonly Observation[];
  /** Undefined for another group's comparison. */
  observe(comparison: Comparison): Observation | undefined;
}

/** Fits two or more players who are linked by comparisons, and who met nobody else. */
export function fitGroup(
  names: readonly string[],
  sources: readonly Source[],
  clusters: ReadonlyMap<string, number>,
  prior: number,
): GroupFit {
  const { blocks, parameters } = layOut(names, sources);
  const observations = blocks.flatMap((block) => block.observations);
  const fit = maximise({ players: names.length, parameters, observations, prior: Math.max(prior, NO_PRIOR) });
  if (!fit) throw noFiniteAnswer(names);
  const variances = fit.covariance.diag();
  if (prior <= NO_PRIOR) checkFinite(names, variances);

  const robust = blocks.some(({ source }) => source.clustered) ? sandwich(blocks, fit, prior) : variances;
  const isMixed = mixedRecords(observations);
  return {
    players: names.map((name, index) => {
      const [observed, clustered] = [at(variances, index), at(robust, index)];
      const isTrusted =
        (clusters.get(name) ?? 0) >= MIN_CLUSTERS && isMixed(index) && clustered > Number.EPSILON;
      const variance = isTrusted ? clustered : Math.max(observed, clustered);
      return { name, strength: at(fit.estimate, index), se: Math.sqrt(variance) };
    }),
    correlation: (one, other) =>
      fit.covariance.get(one, other) / Math.sqrt(at(variances, one) * at(variances, other)),
    games: blocks.map(({ source, observations, seat, tie }) => ({
      game: source.game,
      comparisons: sum(observations.map(({ weight }) => weight)),
      tie: tie === undefined ? 0 : Math.exp(at(fit.estimate, tie)),
      seatAdvantage: seat === undefined ? 0 : at(fit.estimate, seat),
    })),
    converged: fit.converged,
  };
}

/** Numbers the parameters: the strengths, and then each game's h and log ν where it has them. */
function layOut(
  names: readonly string[],
  sources: readonly Source[],
): { blocks: Block[]; parameters: number } {
  const indices = new Map(names.map((name, index) => [name, index]));
  let parameters = names.length;
  const blocks = sources.flatMap((source): Block[] => {
    const own = source.comparisons.filter(({ first }) => indices.has(first));
    if (own.length === 0) return [];
    const seat = source.fitsSeat ? parameters++ : undefined;
    const tie = own.some(({ verdict }) => verdict === 'tie') ? parameters++ : undefined;
    const observe = (comparison: Comparison): Observation | undefined => {
      const [first, second] = [indices.get(comparison.first), indices.get(comparison.second)];
      if (first === undefined || second === undefined) return undefined;
      return { first, second, seat, tie, verdict: comparison.verdict, weight: comparison.weight };
    };
    return [
      { source, seat, tie, observe, observations: own.flatMap((comparison) => observe(comparison) ?? []) },
    ];
  });
  return { blocks, parameters };
}

/** Cluster-robust variances. The middle term is the prior's precision plus the variance of the gradient. */
function sandwich(blocks: readonly Block[], { estimate, covariance }: Maximum, prior: number): number[] {
  const middle = Matrix.eye(estimate.length, estimate.length, prior);
  for (const block of blocks) {
    if (block.source.clustered) addClusters(middle, block, estimate);
    else for (const observation of block.observations) addInformation(middle, observation, estimate);
  }
  return covariance.mmul(middle).mul(covariance).sum('row');
}

function addClusters(middle: Matrix, block: Block, estimate: readonly number[]): void {
  const slopeFor = (comparison: Comparison): ReturnType<typeof slopeOf> => {
    const observation = block.observe(comparison);
    return observation ? slopeOf(observation, estimate) : [];
  };
  const slopes = block.source.comparisons.map(slopeFor);
  const { products } = block.source;
  for (let start = 0; start < products.length; start += PRODUCT_WIDTH) {
    const [a = 0, b = 0, product = 0] = products.subarray(start, start + PRODUCT_WIDTH);
    addOuter(middle, at(slopes, a), at(slopes, b), product);
    if (a !== b) addOuter(middle, at(slopes, b), at(slopes, a), product);
  }
  for (const { comparisons, matches } of block.source.across.influences()) {
    const total = new Map<number, number>();
    for (const comparison of comparisons) {
      for (const [index, slope] of slopeFor(comparison)) increase(total, index, comparison.weight * slope);
    }
    addOuter(middle, [...total], [...total], matches);
  }
}

/** A player who only ever won, or tied, or lost leaves the sandwich no spread to measure. */
function mixedRecords(observations: readonly Observation[]): (player: number) => boolean {
  const verdicts = new Map<number, Set<string>>();
  for (const { first, second, verdict } of observations) {
    ensure(verdicts, first, () => new Set<string>()).add(verdict);
    ensure(verdicts, second, () => new Set<string>()).add(REVERSED[verdict]);
  }
  return (player) => (verdicts.get(player)?.size ?? 0) > 1;
}

function checkFinite(names: readonly string[], variances: readonly number[]): void {
  if (variances.every((variance) => variance < MAX_VARIANCE)) return;
  // Centring passes a small share of a runaway's variance on to everybody else.
  const worst = Math.max(...variances.slice(0, names.length));
  throw noFiniteAnswer(
    worst < MAX_VARIANCE ? names : names.filter((_, index) => at(variances, index) > worst / 3),
  );
}

function noFiniteAnswer(names: readonly string[]): InputError {
  const listed = names.slice(0, MAX_NAMES_LISTED).map(quote).join(', ');
  const more = names.length > MAX_NAMES_LISTED ? ` and ${names.length - MAX_NAMES_LISTED} more` : '';
  return new InputError(
    'no_finite_ratings',
    `Without a prior, the results of ${listed}${more} have no finite fit: they never lost or never won against ` +
      'the rest, or ties or the seat explain every result. Use a prior above 0, or add results.',
  );
}
