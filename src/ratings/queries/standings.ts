import type { Ratings } from '../../../agents/protocol/ratings';
import { at, range } from '../../../games/core/lists';
import type { MatchRecord } from '../../matches/match.entity';
import { addUsage, NO_USAGE, type Usage } from '../../matches/usage';
import { ensure, groupBy } from '../collections';
import type { Evidence } from '../evidence';
import { Tally } from '../tally';

export type Fit = (evidence: Evidence) => Promise<Ratings> | Ratings;

/** Ratings with what they were fitted to. */
export interface Fitted {
  readonly evidence: Evidence;
  readonly ratings: Ratings;
}

/** How a player has behaved, over every rated match it sat in, whether or not that gave a comparison. */
interface Conduct {
  readonly matches: number;
  readonly forfeits: number;
  readonly usage: Usage;
  /** The arena sees what a player spends only if it runs that player itself. */
  readonly hosted: boolean;
}

const NO_CONDUCT: Conduct = { matches: 0, forfeits: 0, usage: NO_USAGE, hosted: true };

/** Turns stored matches, in any order, into ratings with each player's conduct and cost. */
export class Standings {
  private readonly ids = new Set<string>();
  private readonly tally = new Tally();
  /** By game, then by player. */
  private readonly conduct = new Map<string, Map<string, Conduct>>();

  static async of(records: AsyncIterable<MatchRecord>): Promise<Standings> {
    const standings = new Standings();
    for await (const record of records) standings.add(record);
    return standings;
  }

  /** A match without a result is ignored, as is one that was added before. */
  add({ id, result, usage }: MatchRecord): void {
    if (!result || this.ids.has(id)) return;
    this.ids.add(id);
    this.tally.add(result);
    const players = ensure(this.conduct, result.game, () => new Map<string, Conduct>());
    for (const [name, seats] of groupBy(range(result.seats.length), (seat) => at(result.seats, seat).name)) {
      addConduct(players, name, {
        matches: 1,
        forfeits: Number(seats.some((seat) => seat === result.forfeit)),
        usage: seats.map((seat) => usage[seat] ?? NO_USAGE).reduce(addUsage),
        hosted: seats.every((seat) => at(result.seats, seat).hosted),
      });
    }
  }

  async rate(fit: Fit): Promise<Ratings> {
    return (await this.fitted(fit)).ratings;
  }

  /** As they stand at the call, for the games with these canonical specs, or else for all. */
  async fitted(fit: Fit, games?: readonly string[]): Promise<Fitted> {
    const totals = new Map<string, Conduct>();
    for (const [game, players] of this.conduct) {
      if (games && !games.includes(game)) continue;
      for (const [name, conduct] of players) addConduct(totals, name, conduct);
    }
    const evidence = this.tally.evidence(games);
    const ratings = await fit(evidence);
    const players = ratings.players.map((player) => ({ ...player, ...figuresOf(totals.get(player.name)) }));
    return { evidence, ratings: { ...ratings, players } };
  }
}

function addConduct(totals: Map<string, Conduct>, name: string, more: Conduct): void {
  const before = totals.get(name) ?? NO_CONDUCT;
  totals.set(name, {
    matches: before.matches + more.matches,
    forfeits: before.forfeits + more.forfeits,
    usage: addUsage(before.usage, more.usage),
    hosted: before.hosted && more.hosted,
  });
}

function figuresOf(conduct: Conduct | undefined): Partial<Ratings['players'][number]> {
  if (!conduct) return {};
  const { matches, forfeits, usage, hosted } = conduct;
  return {
    forfeitRate: forfeits / matches,
    illegalRate: usage.attempts > 0 ? usage.refused / usage.attempts : null,
    tokensPerMatch: hosted ? usage.tokens / matches : null,
    dollarsPerMatch: hosted && usage.unpriced === 0 ? usage.dollars / matches : null,
  };
}
