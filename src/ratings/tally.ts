import { sha256 } from '../../games/core/chance';
import { sum } from '../../games/core/lists';
import { ensure, groupBy, mean, sortedEntries, sortedValues } from './collections';
import { comparisonsOf, isHosted, isPaired, ratedSeats, scoresOf } from './comparisons';
import { Counts } from './counts';
import { type Evidence, type GameEvidence, isScored, type RoleRecord, type Score } from './evidence';
import type { MatchResult } from './result';

/** Turns match results, in any order, into the evidence for a fit. */
export class Tally {
  private readonly ids = new Set<string>();
  private readonly games = new Map<string, GameTally>();

  /** A result that was added before is ignored, as is a hosted match that replays another from its seed. */
  add(result: MatchResult): void {
    const { game, deal, fingerprint, seats } = result;
    const id = isHosted(result) ? sha256(JSON.stringify([game, deal, fingerprint, seats])) : result.id;
    if (this.ids.has(id) || ratedSeats(result).length === 0) return;
    this.ids.add(id);
    ensure(this.games, result.game, () => new GameTally(result.game, result.kind)).add(result);
  }

  /** For the games with these canonical specs, or else for all. */
  evidence(games?: readonly string[]): Evidence {
    const tallies = sortedValues(this.games).filter(({ game }) => games?.includes(game) ?? true);
    return {
      games: tallies.map((tally) => tally.evidence()),
      notes: tallies.flatMap((tally) => tally.notes()),
    };
  }
}

interface Totals {
  matches: number;
  totalReturn: number;
  readonly roles: Map<string, RoleRecord>;
}

/** The matches of an ordered pairing for as long as they have all gone alike, and the one that counts. */
interface Repeats {
  readonly standIn: MatchResult;
  readonly results: MatchResult[];
}

class GameTally {
  private readonly counts = new Counts();
  private readonly totals = new Map<string, Totals>();
  private readonly deals = new Map<string, readonly MatchResult[]>();
  private readonly pairings = new Map<string, Repeats | 'varied'>();
  private readonly scorelines = new Map<string, { scores: Score[]; paired: boolean; matches: number }>();

  constructor(
    readonly game: string,
    private readonly kind: MatchResult['kind'],
  ) {}

  add(result: MatchResult): void {
    this.addReturns(result);
    if (!isHosted(result)) return this.count(result, 1);

    const pairing = JSON.stringify(result.seats.map(({ name }) => name));
    const repeats = this.pairings.get(pairing);
    if (repeats === undefined && !result.usedChance) {
      // It has a deal of its own, so that it does not matter which of the repeats came first.
      const standIn = { ...result, deal: pairing };
      this.pairings.set(pairing, { standIn, results: [result] });
      this.count(standIn, 1);
    } else if (repeats === undefined || repeats === 'varied') {
      this.pairings.set(pairing, 'varied');
      this.count(result, 1);
    } else if (!result.usedChance && result.fingerprint === repeats.standIn.fingerprint) {
      repeats.results.push(result);
    } else {
      this.pairings.set(pairing, 'varied');
      this.count(repeats.standIn, -1);
      for (const each of [...repeats.results, result]) this.count(each, 1);
    }
  }

  evidence(): GameEvidence {
    return {
      game: this.game,
      kind: this.kind,
      players: sortedEntries(this.totals).map(([name, { matches, totalReturn, roles }]) => ({
        name,
        matches,
        clusters: this.counts.clustersByPlayer.get(name) ?? 0,
        meanReturn: totalReturn / matches,
        roles: sortedValues(roles).map((role) => ({ ...role })),
      })),
      ...this.counts.summary(),
      scorelines: sortedValues(this.scorelines)
        .filter(({ matches }) => matches > 0)
        .map((scoreline) => ({ ...scoreline })),
    };
  }

  notes(): string[] {
    const pairings = [...this.pairings.values()];
    const repeated = sum(pairings.map((repeats) => (repeats === 'varied' ? 0 : repeats.results.length - 1)));
    if (repeated === 0) return [];
    const matches = repeated === 1 ? '1 match' : `${repeated} matches`;
    return [
      `In ${this.game}, ${matches} repeated an earlier one move for move, and each such game is counted once. ` +
        'Vary the openings or the agents to learn more.',
    ];
  }

  /** Puts a result into the comparisons, or takes it out again. */
  private count(result: MatchResult, change: 1 | -1): void {
    const before = this.deals.get(result.deal) ?? [];
    const after = change > 0 ? [...before, result] : before.filter((other) => other !== result);
    // A deal that a remote seat has seen is never dealt again.
    if (isHosted(result)) this.deals.set(result.deal, after);
    this.counts.replaceCluster(comparisonsOf(before), comparisonsOf(after));

    if (!isScored(this.kind)) return;
    const line = { scores: scoresOf(result), paired: isPaired(result) };
    ensure(this.scorelines, JSON.stringify(line), () => ({ ...line, matches: 0 })).matches += change;
  }

  private addReturns(result: MatchResult): void {
    for (const [name, seats] of groupBy(ratedSeats(result), (seat) => seat.name)) {
      const totals = ensure(this.totals, name, (): Totals => ({
        matches: 0,
        totalReturn: 0,
        roles: new Map(),
      }));
      totals.matches += 1;
      totals.totalReturn += mean(seats.map((seat) => seat.return));
      for (const [role, inRole] of groupBy(seats, (seat) => seat.role)) {
        const record = ensure(totals.roles, role, () => ({ role, matches: 0, wins: 0, totalReturn: 0 }));
        const meanReturn = mean(inRole.map((seat) => seat.return));
        record.matches += 1;
        record.wins += Number(meanReturn > 0);
        record.totalReturn += meanReturn;
      }
    }
  }
}
