import type { Rules } from '../../games/core/game';

export const VERDICTS = ['loss', 'tie', 'win'] as const;

/** How a comparison ended for its first player. */
export type Verdict = (typeof VERDICTS)[number];

/** The same, for its second player. */
export const REVERSED: Readonly<Record<Verdict, Verdict>> = { win: 'loss', tie: 'tie', loss: 'win' };

export interface Comparison {
  readonly first: string;
  readonly second: string;
  readonly verdict: Verdict;
  readonly weight: number;
}

/**
 * Runs of three numbers: two indices into a list of comparisons, and the sum over clusters of the product of
 * their weights in the cluster. Each unordered pair is listed once. That is all the sandwich needs of clusters.
 */
export type Products = Readonly<Float64Array>;
export const PRODUCT_WIDTH = 3;

/** How well a solo or cooperative match went. */
export interface Mark {
  readonly score: number;
  /** The moves that it took, where it was solved and fewer rank higher. */
  readonly solvedIn?: number;
}

export interface Score extends Mark {
  readonly name: string;
  /** Sorted, and empty in a solo game. */
  readonly partners: readonly string[];
}

/** The matches that had the same players and scores. */
export interface Scoreline {
  readonly scores: readonly Score[];
  /** Their deals can be given to others, so they are compared among themselves deal by deal. */
  readonly paired: boolean;
  readonly matches: number;
}

interface RoleRecord {
  readonly role: string;
  matches: number;
  wins: number;
  totalReturn: number;
}

interface PlayerRecord {
  readonly name: string;
  readonly matches: number;
  /** The independent units in which it was compared. */
  readonly clusters: number;
  /** Absent, like `roles`, for a results file. */
  readonly meanReturn?: number;
  readonly roles?: readonly RoleRecord[];
}

export interface GameEvidence {
  readonly game: string;
  readonly kind: Rules['kind'];
  readonly players: readonly PlayerRecord[];
  /** One entry for each ordered pair and verdict. */
  readonly comparisons: readonly Comparison[];
  readonly products: Products;
  /** Some comparisons are fractional or share a cluster. */
  readonly clustered: boolean;
  readonly scorelines: readonly Scoreline[];
}

/** All that a fit needs, as plain data. Its size depends on who met whom, and not on how often. */
export interface Evidence {
  readonly games: readonly GameEvidence[];
  readonly notes: readonly string[];
}

/** Players of such a game are compared by their scores, as they have no opponent. */
export function isScored(kind: Rules['kind']): boolean {
  return kind === 'solo' || kind === 'cooperative';
}

/** A sum of weights as it is shown, so that thirds of matches add up to whole ones. */
export function rounded(weight: number): number {
  return Number(weight.toFixed(6));
}

export function verdictOf(first: number, second: number): Verdict {
  if (first === second) return 'tie';
  return first > second ? 'win' : 'loss';
}

export function compareMarks(first: Mark, second: Mark): Verdict {
  if (first.score !== second.score || first.solvedIn === undefined || second.solvedIn === undefined)
    return verdictOf(first.score, second.score);
  return verdictOf(second.solvedIn, first.solvedIn);
}
