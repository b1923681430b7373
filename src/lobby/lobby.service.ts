import { Injectable } from '@nestjs/common';
import { houseAgent } from '../../agents/catalogue';
import type { LobbyUpdate } from '../../agents/protocol/socket';
import { catalogue, coreGames, loadGame } from '../../games/catalogue';
import { range } from '../../games/core/lists';
import { drawingOf } from '../../games/core/match';
import { Dealer } from '../matches/dealer';
import { infoOfRoom, spectatorOf } from '../matches/disclosure';
import type { Room } from '../matches/room';
import { Rooms } from '../matches/rooms';

const MAX_TABLES = 8;
const EXHIBITION_PACE_MS = 1500;
/** How long a match that has ended keeps its place, so that its result can be seen. */
const LINGER_MS = 2500;

/** The few live matches that the lobby shows. Each keeps its place until it has ended. */
@Injectable()
export class LobbyService {
  private readonly shown = new Map<string, Room>();
  /** The core games whose exhibition is being stored, and so is not yet live. */
  private readonly opening = new Set<string>();

  constructor(
    private readonly rooms: Rooms,
    private readonly dealer: Dealer,
  ) {
    rooms.changes.subscribe(
      ({ room }) => this.shown.has(room.record.id) && this.shown.set(room.record.id, room),
    );
  }

  /** The same rooms again mean that nothing has changed. */
  select(): Room[] {
    for (const [id, { record }] of this.shown) {
      if (record.endedAt !== null && record.endedAt + LINGER_MS < Date.now()) this.shown.delete(id);
    }
    for (const room of this.rooms.allLive()) {
      if (this.shown.size >= MAX_TABLES) break;
      if (room.record.status === 'playing') this.shown.set(room.record.id, room);
    }
    const place = ({ match }: Room): number => catalogue.indexOf(match.setup.game.definition);
    return [...this.shown.values()].sort((one, other) => place(one) - place(other));
  }

  describe(rooms: readonly Room[]): LobbyUpdate {
    const tables = rooms.map((room) => {
      const { id: matchId, game, seats } = infoOfRoom(room);
      return { matchId, game, seats, drawing: drawingOf(room.match, spectatorOf(room.record)) };
    });
    return { tables };
  }

  /** Starts an unrated match of each core game that the lobby lacks, while it has room. */
  async exhibit(): Promise<void> {
    const onShow = this.select().map(({ record }) => record.game);
    const lacking = coreGames
      .map(({ id }) => id)
      .filter((id) => !onShow.includes(id) && !this.opening.has(id));
    await Promise.all(lacking.slice(0, MAX_TABLES - onShow.length).map((id) => this.open(id)));
  }

  private async open(id: string): Promise<void> {
    const game = loadGame(id);
    const seats = range(game.seats).map(() => ({ type: 'hosted', name: houseAgent(game).spec }) as const);
    const record = this.dealer.record(this.dealer.deal(game), seats, {
      rated: false,
      paceMs: EXHIBITION_PACE_MS,
    });
    this.opening.add(id);
    await this.rooms.open(record).finally(() => this.opening.delete(id));
  }
}
