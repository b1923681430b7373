import { Injectable } from '@nestjs/common';
import { InputError } from '../../games/core/errors';
import { at } from '../../games/core/lists';
import type { Player } from '../players/player.entity';
import { Dealer } from './dealer';
import { join, requireSeats } from './decisions';
import { OPEN_SEAT, type Occupant } from './match.entity';
import { Offerings } from './offerings';
import { playersOf, type Room } from './room';
import { Rooms } from './rooms';

/** The first player to ask for a rematch opens it, and the others who ask join that one. */
@Injectable()
export class Rematches {
  /** By the match that they follow, for as long as they wait for players. */
  private readonly offers = new Map<string, Promise<Room>>();

  constructor(
    private readonly rooms: Rooms,
    private readonly dealer: Dealer,
    private readonly offerings: Offerings,
  ) {}

  /** `awaited` are the players who have yet to accept. */
  async request(player: Player, matchId: string): Promise<{ rematchId: string; awaited: string[] }> {
    const played = await this.rooms.get(matchId);
    requireSeats(played, player);
    if (!played.record.ending)
      throw new InputError('not_over', 'A rematch must wait until this match has ended.');
    const { record } = await (this.offers.get(matchId) ?? this.offer(played, player));
    const seated = playersOf((await this.rooms.update(record.id, join(player))).room);
    return { rematchId: record.id, awaited: [...playersOf(played)].filter((id) => !seated.has(id)) };
  }

  private offer(played: Room, player: Player): Promise<Room> {
    const opened = this.open(played, player);
    this.offers.set(played.record.id, opened);
    const withdraw = (): boolean => this.offers.delete(played.record.id);
    opened
      .then(({ record: { id } }) => this.rooms.until(id, ({ record }) => record.status !== 'waiting'))
      .then(withdraw, withdraw);
    return opened;
  }

  /** Everyone moves on by one seat. */
  private async open({ record: played, match }: Room, player: Player): Promise<Room> {
    const { game } = match.setup;
    const seats = played.seats.map(async (_, seat): Promise<Occupant> => {
      const occupant = at(played.seats, (seat + 1) % game.seats);
      if (occupant.type === 'hosted') return this.offerings.hosted(occupant.name, game);
      return occupant.type === 'player' && occupant.playerId === player.id ? occupant : OPEN_SEAT;
    });
    return this.rooms.open(
      this.dealer.record(this.dealer.deal(game), await Promise.all(seats), { rated: false }),
    );
  }
}
