import { Injectable } from '@nestjs/common';
import { loadGame } from '../../games/catalogue';
import { randomSeed, seededChance, shuffle } from '../../games/core/chance';
import { Dealer } from '../matches/dealer';
import { occupantOf } from '../matches/decisions';
import { Offerings } from '../matches/offerings';
import { Rooms } from '../matches/rooms';
import type { Player } from '../players/player.entity';

/** Seats players in order of arrival. A player holds one place for each game, so never meets itself. */
@Injectable()
export class QueueService {
  private readonly waitingByGame = new Map<string, Map<string, Player>>();

  constructor(
    private readonly rooms: Rooms,
    private readonly dealer: Dealer,
    private readonly offerings: Offerings,
  ) {}

  async join(player: Player, spec: string): Promise<void> {
    const game = loadGame(spec);
    const waiting = this.waitingFor(game.spec).set(player.id, player);
    if (waiting.size < game.seats) return;

    const table = [...waiting.values()].slice(0, game.seats);
    for (const { id } of table) waiting.delete(id);
    const seats = shuffle(table, seededChance(randomSeed())).map(occupantOf);
    try {
      const rated = this.offerings.isRated(game);
      await this.rooms.open(this.dealer.record(this.dealer.deal(game), seats, { rated }));
    } catch (error) {
      // Only this player hears of the failure, so the others keep their places.
      for (const other of table) if (other.id !== player.id) this.waitingFor(game.spec).set(other.id, other);
      throw error;
    }
  }

  leave(player: Player, spec: string): void {
    this.remove(player, loadGame(spec).spec);
  }

  leaveAll(player: Player): void {
    for (const spec of this.waitingByGame.keys()) this.remove(player, spec);
  }

  private waitingFor(spec: string): Map<string, Player> {
    const waiting = this.waitingByGame.get(spec) ?? new Map<string, Player>();
    this.waitingByGame.set(spec, waiting);
    return waiting;
  }

  private remove({ id }: Player, spec: string): void {
    const waiting = this.waitingByGame.get(spec);
    waiting?.delete(id);
    if (!waiting?.size) this.waitingByGame.delete(spec);
  }
}
