import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { HeadToHead, RatingHistory, Ratings, RatingsQuery } from '../../agents/protocol/ratings';
import { Routines } from '../cluster/routines';
import { Database } from '../database/database';
import { MatchStore } from '../matches/match-store';
import type { MatchRecord } from '../matches/match.entity';
import { Fitter } from './fitter';
import { anchored } from './queries/anchor';
import { countedMatches, filterOf } from './queries/filter';
import { headToHead } from './queries/head-to-head';
import { historyOf, refits } from './queries/history';
import { Kept } from './queries/kept';
import { Standings, type Fit, type Fitted } from './queries/standings';
import { StoredTally } from './stored/stored-tally';

/** How often results are counted unasked, so that a query finds few left. */
const COUNT_EVERY_MS = 2000;

/** Every query first brings the stored tally up to date. The fit waits until someone asks, and runs in another thread. */
@Injectable()
export class RatingsService implements OnModuleInit, OnModuleDestroy {
  private readonly tally: StoredTally;
  private readonly tallied = new Kept<Fitted>({ answers: 200, running: 200 });
  /** These read the stored matches again, and hold a tally of their own while they do. */
  private readonly reread = new Kept<Fitted>({ answers: 20, running: 4 });
  private readonly histories = new Kept<RatingHistory>({ answers: 20, running: 4 });
  private readonly fit: Fit = (evidence) => this.fitter.rate(evidence, { seatAdvantage: true });

  constructor(
    private readonly store: MatchStore,
    private readonly database: Database,
    private readonly fitter: Fitter,
    private readonly routines: Routines,
  ) {
    this.tally = new StoredTally(database, (game) => {
      for (const kept of [this.tallied, this.reread, this.histories]) kept.forget(game);
    });
  }

  onModuleInit(): void {
    this.routines.every(COUNT_EVERY_MS, 'ratings', () => this.tally.current());
  }

  onModuleDestroy(): Promise<void> {
    return this.tally.close();
  }

  async ratings(query: RatingsQuery): Promise<Ratings> {
    return anchored((await this.fitted(query)).ratings, query.anchor);
  }

  async headToHead(query: RatingsQuery, a: string, b: string): Promise<HeadToHead> {
    return headToHead(await this.fitted(query), a, b);
  }

  async history(query: RatingsQuery): Promise<RatingHistory> {
    const filter = await filterOf(this.store, query);
    const { anchor } = query;
    const question = { ...filter, anchor };
    await this.tally.current();
    const read = (): AsyncIterable<MatchRecord> => countedMatches(this.database, this.store, filter);
    return this.histories.get(question, () => historyOf(refits(read, this.fit), anchor));
  }

  private async fitted(query: RatingsQuery): Promise<Fitted> {
    const filter = await filterOf(this.store, query);
    const standings = await this.tally.current();
    if ((filter.tournamentId ?? filter.from ?? filter.to) === undefined) {
      return this.tallied.get(filter, () => standings.fitted(this.fit, filter.game));
    }
    return this.reread.get(filter, async () =>
      (await Standings.of(countedMatches(this.database, this.store, filter))).fitted(this.fit),
    );
  }
}
