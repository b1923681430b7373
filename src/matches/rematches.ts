import { Injectable } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { InputError } from '../../games/core/errors';
import { sidesOf, type Seat } from '../../games/core/game';
import { at, range } from '../../games/core/lists';
import type { Match } from '../../games/core/match';
import { Bus, type Topic } from '../cluster/bus';
import { Conflict } from '../database/failures';
import type { Player } from '../players/player.entity';
import { Dealer } from './dealer';
import { join, requireSeats } from './decisions';
import { MatchStore } from './match-store';
import { OPEN_SEAT, type Occupant } from './match.entity';
import { Offerings } from './offerings';
import { playersOf, type Room } from './room';
import { Rooms } from './rooms';

interface Offer {
  readonly matchId: string;
  readonly rematchId: string;
  /** The players who have yet to accept. */
  readonly awaited: readonly string[];
}

/** The first player to ask for a rematch opens it, and the others who ask join that one. */
@Injectable()
export class Rematches {
  readonly offers: Observable<Offer>;
  private readonly topic: Topic<Offer>;

  constructor(
    private readonly rooms: Rooms,
    private readonly store: MatchStore,
    private readonly dealer: Dealer,
    private readonly offerings: Offerings,
    bus: Bus,
  ) {
    this.topic = bus.topic('rematches');
    this.offers = this.topic.messages;
  }

  async request(player: Player, matchId: string): Promise<string> {
    const played = await this.rooms.get(matchId);
    requireSeats(played, player);
    if (!played.record.ending)
      throw new InputError('not_over', 'A rematch must wait until this match has ended.');
    this.offerings.requireRoomFor(player);
    const rematchId = await this.findOrOpen(played, player);
    const seated = playersOf((await this.rooms.update(rematchId, join(player))).room);
    this.topic.tellAll({
      matchId,
      rematchId,
      awaited: [...playersOf(played)].filter((id) => !seated.has(id)),
    });
    return rematchId;
  }

  private async findOrOpen(played: Room, player: Player): Promise<string> {
    const offered = await this.store.findBy({ rematchOf: played.record.id, status: 'waiting' });
    try {
      return (offered ?? (await this.open(played, player)).record).id;
    } catch (error) {
      if (error instanceof Conflict) return this.findOrOpen(played, player);
      throw error;
    }
  }

  private async open(played: Room, player: Player): Promise<Room> {
    const { game } = played.match.setup;
    const deal = this.dealer.deal(game);
    const seats = deal.start.cast.map(async (part, seat): Promise<Occupant> => {
      if (part.side === null) return this.offerings.official(game, part);
      const occupant = at(played.record.seats, heirOf(seat, part.side, played.match));
      if (occupant.type === 'hosted') return this.offerings.hosted(occupant.name, game);
      return occupant.type === 'player' && occupant.playerId === player.id ? occupant : OPEN_SEAT;
    });
    const terms = { rated: false, rematchOf: played.record.id };
    return this.rooms.open(this.dealer.record(deal, await Promise.all(seats), terms));
  }
}

/** The seat whose occupant takes this one in a rematch. Everyone who plays moves on by one seat, or by one side. */
function heirOf(seat: Seat, side: number, { setup: { game }, cast }: Match): Seat {
  const after = (place: number, places: number[]): number =>
    places.find((each) => each > place) ?? at(places, 0);
  if (!game.isSeatedBySide) {
    const playing = range(game.seats).filter((each) => at(cast, each).side !== null);
    return after(seat, playing);
  }
  const next = after(side, sidesOf(cast));
  return cast.findIndex((part) => part.side === next);
}
