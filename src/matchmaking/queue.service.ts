import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { houseAgent } from '../../agents/catalogue';
import type { Request } from '../../agents/protocol/socket';
import { loadGame } from '../../games/catalogue';
import { randomSeed, seededChance, shuffle } from '../../games/core/chance';
import type { Game } from '../../games/core/game';
import { range } from '../../games/core/lists';
import { CONFIG, type Config } from '../config/config';
import { LOGGER, type Logger } from '../config/logger';
import { Dealer } from '../matches/dealer';
import { occupantOf } from '../matches/decisions';
import type { Occupant } from '../matches/match.entity';
import { Offerings } from '../matches/offerings';
import { Rooms } from '../matches/rooms';
import type { Player } from '../players/player.entity';
import { RatingsService } from '../ratings/ratings.service';
import { findTable, type Waiter } from './tables';

const TICK_MS = 500;
const UNRATED = 1000;

interface Queue {
  readonly game: Game;
  /** In order of arrival. A player holds one place, so never meets itself. */
  readonly waiting: Map<string, Waiter>;
  /** As of the last tick, so that nobody waits for a fit. */
  ratings: ReadonlyMap<string, number>;
  isRefreshing?: boolean;
}

@Injectable()
export class QueueService implements OnModuleDestroy {
  private readonly queues = new Map<string, Queue>();
  private readonly ticking = setInterval(() => this.tick(), TICK_MS);

  constructor(
    private readonly rooms: Rooms,
    private readonly dealer: Dealer,
    private readonly offerings: Offerings,
    private readonly ratings: RatingsService,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleDestroy(): void {
    clearInterval(this.ticking);
  }

  async join(player: Player, request: Request<'queue:join'>): Promise<void> {
    const { game: spec, fillAfterSeconds = this.config.fillSeconds ?? Infinity } = request;
    const game = loadGame(spec);
    const queue = this.queues.get(game.spec) ?? {
      game,
      waiting: new Map<string, Waiter>(),
      ratings: new Map(),
    };
    this.queues.set(game.spec, queue);
    const since = queue.waiting.get(player.id)?.since ?? Date.now();
    queue.waiting.set(player.id, { player, since, fillAt: since + fillAfterSeconds * 1000 });
    await this.seat(queue);
  }

  leave({ id }: Player, spec: string): void {
    this.queues.get(loadGame(spec).spec)?.waiting.delete(id);
  }

  leaveAll({ id }: Player): void {
    for (const { waiting } of this.queues.values()) waiting.delete(id);
  }

  private tick(): void {
    for (const [spec, queue] of this.queues) {
      // A rated game's queue keeps its ratings for the next to come. There are few of those.
      if (!queue.waiting.size && !this.offerings.isRated(queue.game)) this.queues.delete(spec);
      if (!queue.waiting.size) continue;
      Promise.all([this.refresh(queue), this.seat(queue)]).catch((err: unknown) =>
        this.logger.error({ err }, 'The queue failed'),
      );
    }
  }

  private async refresh(queue: Queue): Promise<void> {
    if (queue.isRefreshing) return;
    queue.isRefreshing = true;
    const { players } = await this.ratings
      .ratings(queue.game.spec)
      .finally(() => (queue.isRefreshing = false));
    queue.ratings = new Map(players.map(({ name, rating }) => [name, rating]));
  }

  private async seat({ game, waiting, ratings }: Queue): Promise<void> {
    const ratingOf = ({ name }: Player): number => ratings.get(name) ?? UNRATED;
    for (let found; (found = findTable([...waiting.values()], game.seats, ratingOf, Date.now()));) {
      const table = found;
      for (const { player } of table) waiting.delete(player.id);
      const house = range(game.seats - table.length).map((): Occupant => ({
        type: 'hosted',
        name: houseAgent(game).spec,
      }));
      const seats = shuffle(
        [...table.map(({ player }) => occupantOf(player)), ...house],
        seededChance(randomSeed()),
      );
      try {
        await this.rooms.open(
          this.dealer.record(this.dealer.deal(game), seats, { rated: this.offerings.isRated(game) }),
        );
      } catch (error) {
        for (const waiter of table) waiting.set(waiter.player.id, waiter);
        throw error;
      }
    }
  }
}
