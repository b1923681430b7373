import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { houseAgent } from '../../agents/catalogue';
import type { Request } from '../../agents/protocol/socket';
import { fillSeats } from '../../agents/runner';
import { loadGame } from '../../games/catalogue';
import { randomSeed, seededChance, shuffle } from '../../games/core/chance';
import { sidesOf, type Game } from '../../games/core/game';
import { distinct, range } from '../../games/core/lists';
import { Routines } from '../cluster/routines';
import { CONFIG, type Config } from '../config/config';
import { Conflict } from '../database/failures';
import { Dealer } from '../matches/dealer';
import { occupantOf } from '../matches/decisions';
import type { Occupant } from '../matches/match.entity';
import { Offerings } from '../matches/offerings';
import { ratedNameOf } from '../matches/result';
import { Rooms } from '../matches/rooms';
import type { Player } from '../players/player.entity';
import { Presence } from '../players/presence';
import { BASE_RATING } from '../ratings/rate';
import { RatingsService } from '../ratings/ratings.service';
import { Serial } from '../serial';
import { DAY_MS } from '../time';
import { findTable } from './tables';
import type { Waiter } from './waiter.entity';
import { Waiters } from './waiters';

const TICK_MS = 500;
const RATINGS_MS = 2000;
/** A place that a crash has left behind is cleared when its player returns, or else after so long. */
const STALE_MS = DAY_MS;

@Injectable()
export class QueueService implements OnModuleInit {
  /** By rated game, then by name. They are a moment old, so that nobody waits for a fit. */
  private readonly ratingsByGame = new Map<string, ReadonlyMap<string, number>>();
  private awaitedGames: readonly string[] = [];
  private readonly dueGames = new Set<string>();
  private readonly seating = new Serial();

  constructor(
    private readonly waiters: Waiters,
    private readonly rooms: Rooms,
    private readonly dealer: Dealer,
    private readonly offerings: Offerings,
    private readonly ratings: RatingsService,
    private readonly presence: Presence,
    private readonly routines: Routines,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  onModuleInit(): void {
    this.routines.every(TICK_MS, 'queue', () => this.tick());
    this.routines.every(RATINGS_MS, "queue's ratings", () => this.refreshRatings());
  }

  async join(player: Player, request: Request<'queue:join'>): Promise<void> {
    const { fillAfterSeconds = this.config.fillSeconds } = request;
    const { spec: game } = loadGame(request.game);
    this.offerings.requireRoomFor(player);
    const since = Date.now();
    const fillAt = fillAfterSeconds === undefined ? null : since + Math.round(fillAfterSeconds * 1000);
    await this.waiters.add({ playerId: player.id, player, game, since, fillAt });
    // The place is stored, so if this fails the next tick tries again.
    await this.seatSoon([game]).catch(() => undefined);
  }

  /** One game's queue, or else all. */
  leave(playerId: string, spec?: string): Promise<void> {
    return this.waiters.remove(playerId, spec && loadGame(spec).spec);
  }

  private async tick(): Promise<void> {
    const all = await this.waiters.list();
    const before = Date.now() - STALE_MS;
    const stale = all.filter(({ playerId, since }) => since < before && !this.presence.isHere(playerId));
    await Promise.all(stale.map((waiter) => this.waiters.removeStale(waiter, before)));
    this.awaitedGames = distinct(
      all.filter(({ playerId }) => this.presence.isHere(playerId)).map(({ game }) => game),
    );
    await this.seatSoon(this.awaitedGames);
  }

  private async refreshRatings(): Promise<void> {
    for (const game of this.awaitedGames.filter((spec) => this.offerings.isRated(loadGame(spec)))) {
      const { players } = await this.ratings.ratings({ game: this.ratedName(loadGame(game)) });
      this.ratingsByGame.set(game, new Map(players.map(({ name, rating }) => [name, rating])));
    }
  }

  /** What a full table of players is rated under. */
  private ratedName(game: Game): string {
    const { cast } = this.dealer.deal(game).start;
    const player = { type: 'player', name: '' } as const;
    const seats = cast.map((part) => (part.side === null ? this.offerings.official(game, part) : player));
    return ratedNameOf(game, cast, seats);
  }

  /** One round of seating at a time, for all who have asked since the last began. */
  private seatSoon(games: readonly string[]): Promise<unknown> {
    for (const game of games) this.dueGames.add(game);
    return this.seating.run(() => {
      const due = [...this.dueGames];
      this.dueGames.clear();
      return Promise.all(due.map((game) => this.seat(loadGame(game))));
    });
  }

  private async seat(game: Game): Promise<void> {
    const ratings = this.ratingsByGame.get(game.spec);
    const ratingOf = ({ name }: Player): number => ratings?.get(name) ?? BASE_RATING;
    const terms = { seats: this.placesIn(game), isRated: this.offerings.isRated(game), ratingOf };
    let waiting = (await this.waiters.list(game.spec)).filter(({ playerId }) =>
      this.presence.isHere(playerId),
    );
    const tables: Waiter[][] = [];
    for (let table; (table = findTable(waiting, terms, Date.now()));) {
      const seated = table;
      tables.push(seated);
      waiting = waiting.filter((waiter) => !seated.includes(waiter));
    }
    await Promise.all(tables.map((table) => this.open(game, table, terms.isRated)));
  }

  /** How many make a table. */
  private placesIn(game: Game): number {
    return game.isSeatedBySide ? sidesOf(this.dealer.deal(game).start.cast).length : game.seats;
  }

  private async open(game: Game, table: readonly Waiter[], rated: boolean): Promise<void> {
    const house = range(this.placesIn(game) - table.length).map((): Occupant => ({
      type: 'hosted',
      name: houseAgent(game).spec,
    }));
    const entrants = shuffle(
      [...table.map(({ player }) => occupantOf(player)), ...house],
      seededChance(randomSeed()),
    );
    const deal = this.dealer.deal(game);
    const seats = fillSeats(game, deal.start.cast, entrants, (part) => this.offerings.official(game, part));
    const record = this.dealer.record(deal, seats, { rated });
    await this.rooms.open(record, [], this.waiters.claim(table)).catch((error: unknown) => {
      if (!(error instanceof Conflict)) throw error;
    });
  }
}
