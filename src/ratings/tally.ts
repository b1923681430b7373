import { at, groupBy, mean } from '../../games/core/lists';
import { ensure, sortedValues } from './collections';
import { comparisonsOf, isHosted, isPaired, ratedSeats, scoresOf } from './comparisons';
import { Counts } from './counts';
import { type Evidence, type GameEvidence, isScored, type Scoreline } from './evidence';
import { dealKey, type Memos, pairingKey, playKey } from './memos';
import type { MatchResult } from './result';
import { Sums, type Term, under } from './terms';

/** Turns match results, in any order, into the evidence for a fit. */
export class Tally {
  private readonly games = new Map<string, GameTally>();

  /** Given the memos that another tally left, it holds what further results add to that one. */
  constructor(private readonly memos: Memos = new Map()) {}

  /** A hosted match that replays another from its seed is ignored. */
  add(result: MatchResult): void {
    if (ratedSeats(result).length === 0) return;
    if (isHosted(result)) {
      const play = playKey(result);
      if (this.memos.has(play)) return;
      this.memos.set(play, {});
    }
    this.tallyOf(result.game, result.kind).add(result, this.memos);
  }

  *terms(): Generator<Term> {
    for (const tally of this.games.values()) yield* under([tally.game, tally.kind], tally.terms());
  }

  absorb([[game = '', kind, ...labels], amounts]: Term): void {
    this.tallyOf(game, kind as MatchResult['kind']).absorb([labels, amounts]);
  }

  /** For the games with these canonical specs, or else for all. */
  evidence(games?: readonly string[]): Evidence {
    const tallies = sortedValues(this.games).filter(({ game }) => games?.includes(game) ?? true);
    return {
      games: tallies.map((tally) => tally.evidence()),
      notes: tallies.flatMap((tally) => tally.notes()),
    };
  }

  private tallyOf(game: string, kind: MatchResult['kind']): GameTally {
    return ensure(this.games, game, () => new GameTally(game, kind));
  }
}

class GameTally {
  private readonly parts = {
    counts: new Counts(),
    /** By name. */
    players: new Sums(['matches', 'totalReturn']),
    /** By name and role. */
    roles: new Sums(['matches', 'wins', 'totalReturn']),
    /** By the rest of the scoreline, as JSON. */
    scorelines: new Sums(['matches']),
    /** One sum, of the matches that are held back as repeats. */
    repeats: new Sums(['matches']),
  };

  constructor(
    readonly game: string,
    readonly kind: MatchResult['kind'],
  ) {}

  add(result: MatchResult, memos: Memos): void {
    this.addReturns(result);
    if (isHosted(result) && this.holdBack(result, memos)) return;
    if (!isPaired(result)) return this.countAlone(result, 1);

    const deal = dealKey(result);
    const before = memos.get(deal)?.results ?? [];
    const results = [...before, result];
    memos.set(deal, { results });
    this.parts.counts.replaceCluster(comparisonsOf(before), comparisonsOf(results));
    this.addScores(result, 1);
  }

  *terms(): Generator<Term> {
    for (const [name, part] of Object.entries(this.parts)) yield* under([name], part.terms());
  }

  absorb([[name, ...labels], amounts]: Term): void {
    this.parts[name as keyof GameTally['parts']].absorb([labels, amounts]);
  }

  evidence(): GameEvidence {
    const { counts, players, roles, scorelines } = this.parts;
    const rolesByName = groupBy(roles.rows(), ([[name]]) => name);
    return {
      game: this.game,
      kind: this.kind,
      players: players.rows().map(([[name = ''], { matches, totalReturn }]) => ({
        name,
        matches,
        clusters: counts.clustersByPlayer.get(name) ?? 0,
        meanReturn: totalReturn / matches,
        roles: rolesByName.get(name)?.map(([labels, sums]) => ({ role: at(labels, 1), ...sums })),
      })),
      ...counts.summary(),
      scorelines: scorelines
        .rows()
        .map(([labels, { matches }]) => ({ ...(JSON.parse(at(labels, 0)) as Scoreline), matches })),
    };
  }

  notes(): string[] {
    const repeated = this.parts.repeats.rows()[0]?.[1].matches ?? 0;
    if (repeated === 0) return [];
    const matches = repeated === 1 ? '1 match' : `${repeated} matches`;
    return [
      `In ${this.game}, ${matches} repeated an earlier one move for move, and each such game is counted once. ` +
        'Vary the openings or the agents to learn more.',
    ];
  }

  /** While all of an ordered pairing's matches go alike, only the first counts. One that differs frees the rest. */
  private holdBack(result: MatchResult, memos: Memos): boolean {
    const pairing = pairingKey(result);
    const memo = memos.get(pairing);
    if (!memo) {
      memos.set(pairing, result.usedChance ? {} : { alike: { first: result, repeats: 0 } });
      return false;
    }
    if (!memo.alike) return false;

    const { first, repeats } = memo.alike;
    const isRepeat = !result.usedChance && courseOf(result) === courseOf(first);
    memos.set(pairing, isRepeat ? { alike: { first, repeats: repeats + 1 } } : {});
    this.parts.repeats.add([], { matches: isRepeat ? 1 : -repeats });
    if (!isRepeat) this.countAlone(first, repeats);
    return isRepeat;
  }

  /** As so many clusters of one match each. */
  private countAlone(result: MatchResult, times: number): void {
    this.parts.counts.replaceCluster([], comparisonsOf([result]), times);
    this.addScores(result, times);
  }

  private addScores(result: MatchResult, matches: number): void {
    if (!isScored(this.kind)) return;
    const line = JSON.stringify({ scores: scoresOf(result), paired: isPaired(result) });
    this.parts.scorelines.add([line], { matches });
  }

  private addReturns(result: MatchResult): void {
    for (const [name, seats] of groupBy(ratedSeats(result), (seat) => seat.name)) {
      this.parts.players.add([name], { matches: 1, totalReturn: mean(seats.map((seat) => seat.return)) });
      for (const [role, inRole] of groupBy(seats, (seat) => seat.role)) {
        const totalReturn = mean(inRole.map((seat) => seat.return));
        this.parts.roles.add([name, role], { matches: 1, wins: Number(totalReturn > 0), totalReturn });
      }
    }
  }
}

function courseOf({ fingerprint, forfeit, seats }: MatchResult): string {
  return JSON.stringify([fingerprint, forfeit, seats]);
}
