import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Ratings } from '../../agents/protocol/ratings';
import { MatchStore } from '../matches/match-store';
import { Rooms } from '../matches/rooms';
import { Fitter } from './fitter';
import { Tally } from './tally';

/** A match's end only adds to a tally. The fit waits until someone asks, and runs in another thread. */
@Injectable()
export class RatingsService implements OnModuleInit {
  private tally = new Tally();
  /** By game; under undefined, over all games. */
  private readonly fits = new Map<string | undefined, Promise<Ratings>>();

  constructor(
    private readonly store: MatchStore,
    private readonly rooms: Rooms,
    private readonly fitter: Fitter,
  ) {}

  /** Runs before any match is resumed, so that each result is counted once. */
  async onModuleInit(): Promise<void> {
    this.tally = await Tally.of(this.store.results());
    this.rooms.changes.subscribe(({ room: { record } }) => {
      if (!record.result) return;
      this.tally.add(record.result);
      this.fits.delete(record.game);
      this.fits.delete(undefined);
    });
  }

  async ratings(spec?: string): Promise<Ratings> {
    const game = spec === undefined ? undefined : await this.store.canonicalGame(spec);
    let fit = this.fits.get(game);
    if (!fit) {
      fit = this.fitter.rate(this.tally.evidence(game === undefined ? undefined : [game]), {
        seatAdvantage: true,
      });
      this.fits.set(game, fit);
      fit.catch(() => this.fits.delete(game));
    }
    return fit;
  }
}
