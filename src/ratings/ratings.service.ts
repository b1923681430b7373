import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { HeadToHead, RatingHistory, Ratings, RatingsQuery } from '../../agents/protocol/ratings';
import { distinct } from '../../games/core/lists';
import { MatchStore, type MatchFilter } from '../matches/match-store';
import { Rooms } from '../matches/rooms';
import { Fitter } from './fitter';
import { anchored } from './queries/anchor';
import { checkTournament, periodOf } from './queries/filter';
import { headToHead } from './queries/head-to-head';
import { historyOf, refits } from './queries/history';
import { Kept } from './queries/kept';
import { Standings, type Fit, type Fitted } from './queries/standings';

type Filter = MatchFilter & { readonly game?: readonly string[] };

/** A match's end only adds to a tally. The fit waits until someone asks, and runs in another thread. */
@Injectable()
export class RatingsService implements OnModuleInit {
  private standings = new Standings();
  private readonly tallied = new Kept<Fitted>({ answers: 200, running: 200 });
  /** These read the stored matches again, and hold a tally of their own while they do. */
  private readonly reread = new Kept<Fitted>({ answers: 20, running: 4 });
  private readonly histories = new Kept<RatingHistory>({ answers: 20, running: 4 });
  private readonly fit: Fit = (evidence) => this.fitter.rate(evidence, { seatAdvantage: true });

  constructor(
    private readonly store: MatchStore,
    private readonly rooms: Rooms,
    private readonly fitter: Fitter,
  ) {}

  /** Runs before any match is resumed, so that each result is counted once. */
  async onModuleInit(): Promise<void> {
    this.standings = await Standings.of(this.store.finished());
    this.rooms.changes.subscribe(({ room: { record } }) => {
      if (!record.result) return;
      this.standings.add(record);
      for (const kept of [this.tallied, this.reread, this.histories]) kept.forget(record.game);
    });
  }

  /** Of one game, or else of all. */
  ratings(spec?: string): Promise<Ratings> {
    return this.query({ game: spec });
  }

  async query(query: RatingsQuery): Promise<Ratings> {
    return anchored((await this.fitted(query)).ratings, query.anchor);
  }

  async headToHead(query: RatingsQuery, a: string, b: string): Promise<HeadToHead> {
    return headToHead(await this.fitted(query), a, b);
  }

  async history(query: RatingsQuery): Promise<RatingHistory> {
    const filter = await this.filterOf(query);
    const { anchor } = query;
    const question = { ...filter, anchor };
    return this.histories.get(question, () => historyOf(refits(this.store, filter, this.fit), anchor));
  }

  private async fitted(query: RatingsQuery): Promise<Fitted> {
    const filter = await this.filterOf(query);
    if ((filter.tournamentId ?? filter.from ?? filter.to) === undefined) {
      return this.tallied.get(filter, () => this.standings.fitted(this.fit, filter.game));
    }
    return this.reread.get(filter, async () =>
      (await Standings.of(this.store.finished(filter))).fitted(this.fit),
    );
  }

  private async filterOf(query: RatingsQuery): Promise<Filter> {
    const period = periodOf(query);
    await checkTournament(this.store, query.tournament);
    const games = await Promise.all([query.game ?? []].flat().map((spec) => this.store.canonicalGame(spec)));
    return {
      game: games.length ? distinct(games).sort() : undefined,
      tournamentId: query.tournament,
      ...period,
    };
  }
}
