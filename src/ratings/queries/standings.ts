import type { Ratings } from '../../../agents/protocol/ratings';
import { at, groupBy, range } from '../../../games/core/lists';
import type { MatchRecord } from '../../matches/match.entity';
import { addUsage, NO_USAGE } from '../../matches/usage';
import type { Evidence } from '../evidence';
import type { Memos } from '../memos';
import { Tally } from '../tally';
import { Sums, type Term, under } from '../terms';

export type Fit = (evidence: Evidence) => Promise<Ratings> | Ratings;

/** Ratings with what they were fitted to. */
export interface Fitted {
  readonly evidence: Evidence;
  readonly ratings: Ratings;
}

/**
 * How a player has behaved, over every rated match it sat in, whether or not that gave a comparison.
 * `remote` counts the matches in which the arena did not run it, and so did not see what it spent.
 */
const CONDUCT = [
  'matches',
  'forfeits',
  'remote',
  'attempts',
  'refused',
  'tokens',
  'dollars',
  'unpriced',
] as const;
type Conduct = Record<(typeof CONDUCT)[number], number>;

type Counted = Pick<MatchRecord, 'result' | 'usage'>;

/** Turns stored matches, in any order, into ratings with each player's conduct and cost. */
export class Standings {
  private readonly tally: Tally;
  /** By game and name. */
  private readonly conduct = new Sums(CONDUCT);

  constructor(memos?: Memos) {
    this.tally = new Tally(memos);
  }

  static async of(records: AsyncIterable<Counted>): Promise<Standings> {
    const standings = new Standings();
    for await (const record of records) standings.count(record);
    return standings;
  }

  /** A match without a result is ignored. */
  count({ result, usage }: Counted): void {
    if (!result) return;
    this.tally.add(result);
    for (const [name, seats] of groupBy(range(result.seats.length), (seat) => at(result.seats, seat).name)) {
      this.conduct.add([result.game, name], {
        matches: 1,
        forfeits: Number(seats.some((seat) => seat === result.forfeit)),
        remote: Number(seats.some((seat) => !at(result.seats, seat).hosted)),
        ...seats.map((seat) => usage[seat] ?? NO_USAGE).reduce(addUsage),
      });
    }
  }

  *terms(): Generator<Term> {
    yield* under(['tally'], this.tally.terms());
    yield* under(['conduct'], this.conduct.terms());
  }

  /** Returns the game that the term is about. */
  absorb([[part, ...labels], amounts]: Term): string {
    (part === 'tally' ? this.tally : this.conduct).absorb([labels, amounts]);
    return at(labels, 0);
  }

  async rate(fit: Fit): Promise<Ratings> {
    return (await this.fitted(fit)).ratings;
  }

  /** As they stand at the call, for the games with these canonical specs, or else for all. */
  async fitted(fit: Fit, games?: readonly string[]): Promise<Fitted> {
    const totals = new Sums(CONDUCT);
    for (const [[game = '', ...name], amounts] of this.conduct.terms()) {
      if (games?.includes(game) ?? true) totals.absorb([name, amounts]);
    }
    const evidence = this.tally.evidence(games);
    const ratings = await fit(evidence);
    const figures = new Map(totals.rows().map(([[name], conduct]) => [name, figuresOf(conduct)]));
    const players = ratings.players.map((player) => ({ ...player, ...figures.get(player.name) }));
    return { evidence, ratings: { ...ratings, players } };
  }
}

function figuresOf({ matches, forfeits, remote, ...usage }: Conduct): Partial<Ratings['players'][number]> {
  return {
    forfeitRate: forfeits / matches,
    illegalRate: usage.attempts > 0 ? usage.refused / usage.attempts : null,
    tokensPerMatch: remote === 0 ? usage.tokens / matches : null,
    dollarsPerMatch: remote === 0 && usage.unpriced === 0 ? usage.dollars / matches : null,
  };
}
