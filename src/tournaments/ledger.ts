import type { Ratings } from '../../agents/protocol/ratings';
import type { TournamentInfo } from '../../agents/protocol/tournaments';
import { at, groupBy, mean, sum } from '../../games/core/lists';
import type { MatchStore } from '../matches/match-store';
import type { MatchRecord } from '../matches/match.entity';
import { addUsage, NO_USAGE, type Usage } from '../matches/usage';
import { comparisonsOf } from '../ratings/comparisons';
import type { Fitter } from '../ratings/fitter';
import { Standings } from '../ratings/queries/standings';
import type { MatchResult } from '../ratings/result';
import { fixturesOf } from './schedule';
import { sequentialTest } from './sequential';
import { entrantsOf, type Tournament } from './tournament.entity';

const PAGE_SIZE = 500;
const POINTS = { win: 1, tie: 0.5, loss: 0 };

type Entry = Pick<MatchRecord, 'id' | 'status' | 'ending' | 'result' | 'usage'>;

/** What has come of a tournament's matches, by fixture. It is all read from them, and none of it is stored. */
export class Ledger {
  readonly entries = new Map<string, Entry>();
  private readonly standings = new Standings();
  private fit: Promise<Ratings> | undefined;

  constructor(private readonly fitter: Fitter) {}

  /** What `note` has been told meanwhile is newer, and stays. */
  async load(store: MatchStore, tournamentId: string): Promise<this> {
    for (let cursor: string | undefined; ;) {
      const page = await store.list({ tournamentId, cursor, limit: PAGE_SIZE });
      for (const record of page) if (!this.entries.has(record.fixture ?? '')) this.note(record);
      if (page.length < PAGE_SIZE) return this;
      cursor = page.at(-1)?.id;
    }
  }

  /** A match that has ended stays so, whatever an older read of it says. So none is counted twice. */
  note(record: MatchRecord): void {
    const { id, fixture, status, ending, result, usage } = record;
    if (this.entries.get(fixture ?? '')?.ending) return;
    this.entries.set(fixture ?? '', { id, status, ending, result, usage });
    if (!result) return;
    this.standings.count(record);
    this.fit = undefined;
  }

  withStatus(status: Entry['status']): Entry[] {
    return [...this.entries.values()].filter((entry) => entry.status === status);
  }

  usage(): Usage {
    return [...this.entries.values()].flatMap(({ usage }) => usage).reduce(addUsage, NO_USAGE);
  }

  ratings(): Promise<Ratings> {
    return (this.fit ??= this.standings.rate((evidence) =>
      this.fitter.rate(evidence, { seatAdvantage: true }),
    ));
  }

  verdict(tournament: Tournament): TournamentInfo['verdict'] {
    if (tournament.plan.format !== 'compare') return null;
    const {
      conclusion = 'undecided',
      mean,
      used,
    } = sequentialTest([...this.shares(tournament)], tournament.plan.margin);
    return { conclusion, share: used ? mean : 0.5, sets: used };
  }

  /**
   * The first entrant's share of each set, over all games. In scheduled order, and only as far as all have
   * ended: short matches finish first, and would bias a test that took them as they came.
   */
  private *shares(tournament: Tournament): Generator<number> {
    const first = at(entrantsOf(tournament.plan), 0);
    for (const [index, round] of tournament.rounds.entries()) {
      for (const fixtures of groupBy(fixturesOf(tournament, round, index), ({ set }) => set).values()) {
        const entries = fixtures.map(({ key }) => this.entries.get(key));
        if (entries.some((entry) => !entry?.ending)) return;
        const results = entries.flatMap((entry) => entry?.result ?? []);
        if (results.length < entries.length) continue;
        yield mean(
          [...groupBy(results, ({ game }) => game).values()].map((ofGame) => shareOf(first, ofGame)),
        );
      }
    }
  }
}

function shareOf(name: string, results: readonly MatchResult[]): number {
  const comparisons = comparisonsOf(results).filter(({ first, second }) => first === name || second === name);
  const points = comparisons.map(
    ({ first, verdict, weight }) => weight * (first === name ? POINTS[verdict] : 1 - POINTS[verdict]),
  );
  return comparisons.length ? sum(points) / sum(comparisons.map(({ weight }) => weight)) : 0.5;
}
