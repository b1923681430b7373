import type { Ratings } from '../../agents/protocol/ratings';
import { at, groupBy, sum } from '../../games/core/lists';
import { ensure, increase, sortedValues } from './collections';
import {
  compareMarks,
  type Comparison,
  type GameEvidence,
  type Mark,
  type Score,
  type Scoreline,
  type Verdict,
} from './evidence';

/** Matches that ended with the same mark. */
interface Bar extends Mark {
  matches: number;
}

/** One player's scores with one set of partners. */
interface Sample {
  readonly name: string;
  readonly partners: readonly string[];
  readonly paired: boolean;
  readonly histogram: Map<string, Bar>;
  matches: number;
}

/** How much each of some like matches moves the comparisons: its term in the Hájek projection. */
interface Influence {
  readonly comparisons: readonly Comparison[];
  readonly matches: number;
}

/**
 * Compares scores that could not be made on the same deal: by the chance that one player's score beats the
 * other's with the same partners, weighted by the smaller count of matches.
 */
export class AcrossDeals {
  private readonly samples = new Map<string, Sample>();
  private readonly rivals = new Map<Sample, Sample[]>();

  constructor(private readonly scorelines: readonly Scoreline[]) {
    for (const { scores, paired, matches } of scorelines) {
      for (const score of scores) {
        const sample = this.sampleOf(score, paired);
        sample.matches += matches;
        ensure(sample.histogram, `${score.score} ${score.solvedIn}`, () => ({
          ...score,
          matches: 0,
        })).matches += matches;
      }
    }
    for (const alike of groupBy(this.samples.values(), ({ partners }) => JSON.stringify(partners)).values()) {
      for (const sample of alike) {
        const rivals = alike.filter(({ name, paired }) => name !== sample.name && !(paired && sample.paired));
        if (rivals.length > 0) this.rivals.set(sample, rivals);
      }
    }
  }

  comparisons(): Comparison[] {
    return [...this.rivals].flatMap(([sample, rivals]) =>
      rivals
        .filter(({ name }) => sample.name < name)
        .flatMap((rival) => compare(sample, sample.histogram.values(), rival)),
    );
  }

  *influences(): Generator<Influence> {
    for (const { scores, paired, matches } of this.scorelines) {
      const comparisons = scores.flatMap((score) => {
        const sample = this.sampleOf(score, paired);
        const oneMatch = [{ ...score, matches: 1 }];
        return (this.rivals.get(sample) ?? []).flatMap((rival) => compare(sample, oneMatch, rival));
      });
      if (comparisons.length > 0) yield { comparisons, matches };
    }
  }

  /** The matches of each player that can only be compared in this way. */
  clustersByPlayer(): Map<string, number> {
    const clusters = new Map<string, number>();
    for (const { name, paired, matches } of this.rivals.keys())
      if (!paired) increase(clusters, name, matches);
    return clusters;
  }

  private sampleOf({ name, partners }: Score, paired: boolean): Sample {
    const make = (): Sample => ({ name, partners, paired, histogram: new Map(), matches: 0 });
    return ensure(this.samples, JSON.stringify([name, partners, paired]), make);
  }
}

/** Some of a sample's scores against all of a rival's. */
function compare(sample: Sample, bars: Iterable<Bar>, rival: Sample): Comparison[] {
  // The smaller count of matches, spread over all pairs of matches.
  const pairWeight = 1 / Math.max(sample.matches, rival.matches);
  const weights = new Map<Verdict, number>();
  for (const own of bars) {
    for (const theirs of rival.histogram.values()) {
      increase(weights, compareMarks(own, theirs), own.matches * theirs.matches * pairWeight);
    }
  }
  return [...weights].map(([verdict, weight]) => ({
    first: sample.name,
    second: rival.name,
    verdict,
    weight,
  }));
}

export function partnerTable({ game, scorelines }: GameEvidence): Ratings['partners'] {
  const rows = scorelines
    .flatMap(({ scores, matches }) => scores.map((score) => ({ ...score, matches })))
    .filter(({ partners }) => partners.length > 0);
  return sortedValues(groupBy(rows, ({ name, partners }) => JSON.stringify([name, partners]))).map(
    (alike) => {
      const { name, partners } = at(alike, 0);
      const matches = sum(alike.map((row) => row.matches));
      const meanScore = sum(alike.map((row) => row.score * row.matches)) / matches;
      return { game, name, partner: partners.join(' + '), matches, meanScore };
    },
  );
}
