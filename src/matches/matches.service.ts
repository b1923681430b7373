import { Injectable } from '@nestjs/common';
import { pageFrom, type Page } from '../../agents/protocol/common';
import type { Attempt, MatchInfo, MatchQuery, Replay } from '../../agents/protocol/matches';
import type { Request } from '../../agents/protocol/socket';
import { fillSeats } from '../../agents/runner';
import { loadGame } from '../../games/catalogue';
import { toSeed } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import { sidesOf, type Game, type Part, type Seat } from '../../games/core/game';
import { at } from '../../games/core/lists';
import type { Player } from '../players/player.entity';
import { Dealer } from './dealer';
import { act, fill, join, occupantOf, refusalError, resign } from './decisions';
import {
  attemptOf,
  hidesPrompts,
  infoOfRecord,
  infoOfRoom,
  infoWithoutRules,
  isOpenToAll,
} from './disclosure';
import { MatchStore } from './match-store';
import { OPEN_SEAT, type MatchRecord, type Occupant } from './match.entity';
import { Offerings } from './offerings';
import { framesOf } from './replay';
import { seatsOf, whyNoReplay } from './room';
import { Rooms, unknownMatch } from './rooms';
import { Searchers } from './searchers';

/** What players and spectators can do with matches. */
@Injectable()
export class MatchesService {
  constructor(
    private readonly rooms: Rooms,
    private readonly store: MatchStore,
    private readonly dealer: Dealer,
    private readonly offerings: Offerings,
    private readonly searchers: Searchers,
  ) {}

  async create(player: Player, request: Request<'match:create'>): Promise<string> {
    const game = loadGame(request.game);
    if (request.seats.length !== game.seats && !game.isSeatedBySide) {
      throw new InputError(
        'bad_seats',
        `${game.spec} has ${game.seats} seats, and you gave ${request.seats.length}.`,
      );
    }
    const deal = this.dealer.deal(game, request.seed === undefined ? undefined : toSeed(request.seed));
    const { cast } = deal.start;
    const asked = game.isSeatedBySide ? oneForEachSide(request.seats, cast) : request.seats;
    const entrants = await Promise.all(asked.map((seat) => this.occupant(seat, player, game)));
    const seats = fillSeats(game, cast, entrants, (part) => this.offerings.official(game, part));
    this.offerings.requireRoomFor(player);
    const { record } = await this.rooms.open(
      this.dealer.record(deal, seats, {
        rated: false,
        createdBy: player.id,
        isSeedChosen: request.seed !== undefined,
      }),
    );
    return record.id;
  }

  async join(player: Player, matchId: string): Promise<Seat> {
    const { room } = await this.rooms.update(matchId, (latest) => {
      const event = join(player)(latest);
      if (event) this.offerings.requireRoomFor(player);
      return event;
    });
    return at(seatsOf(room, player.id), 0);
  }

  async fill(player: Player, matchId: string, agent: string): Promise<void> {
    const { match, record } = await this.rooms.get(matchId);
    const decision = fill(player, await this.offerings.hosted(agent, match.setup.game));
    await Promise.all(record.seats.map(() => this.rooms.update(matchId, decision)));
  }

  async act(player: Player, request: Request<'match:act'>): Promise<void> {
    const { event } = await this.rooms.update(request.matchId, act(player, request));
    if (event?.type === 'refusal') throw refusalError(event);
  }

  async resign(player: Player, matchId: string): Promise<void> {
    await this.rooms.update(matchId, resign(player));
  }

  async list(query: MatchQuery): Promise<Page<MatchInfo>> {
    const game = query.game && (await this.store.canonicalGame(query.game));
    const records = await this.store.list({ ...query, game, limit: query.limit + 1 });
    return pageFrom(records, query.limit, (record) => this.info(record));
  }

  async get(id: string): Promise<MatchInfo> {
    return this.info(await this.record(id));
  }

  async attempts(id: string): Promise<Attempt[]> {
    const record = await this.openRecord(id);
    return (await this.store.log(id)).flatMap((event) => attemptOf(record, event) ?? []);
  }

  async replay(id: string, seat: Seat | undefined): Promise<Replay> {
    const record = await this.openRecord(id);
    if (seat !== undefined && seat >= record.seats.length) {
      throw new InputError('bad_request', `This match has seats 0 to ${record.seats.length - 1}.`);
    }
    if (seat !== undefined && hidesPrompts(record))
      throw new InputError(
        'forbidden',
        'A seat of this batch may have seen private files, so its view is not shown.',
      );
    const events = await this.store.log(id);
    const frames = framesOf(record, events, seat ?? 'omniscient');
    return {
      match: await this.info(record),
      frames,
      grades: record.ending ? await this.searchers.grade({ record, events }) : [],
    };
  }

  private async openRecord(id: string): Promise<MatchRecord> {
    const record = await this.record(id);
    if (!isOpenToAll(record))
      throw new InputError('forbidden', 'This match keeps its secrets until it ends.');
    return record;
  }

  private async record(id: string): Promise<MatchRecord> {
    const record = await this.store.find(id);
    if (!record) throw unknownMatch(id);
    return record;
  }

  private async info(record: MatchRecord): Promise<MatchInfo> {
    if (record.ending) return infoOfRecord(record);
    return whyNoReplay(record) ? infoWithoutRules(record) : infoOfRoom(await this.rooms.get(record.id));
  }

  private async occupant(seat: string, player: Player, game: Game): Promise<Occupant> {
    if (seat === 'me') return occupantOf(player);
    return seat === 'open' ? OPEN_SEAT : this.offerings.hosted(seat, game);
  }
}

/** Where every seat is named, a side goes to the player who asks for any of its seats, or else by its first. */
function oneForEachSide(asked: readonly string[], cast: readonly Part[]): readonly string[] {
  if (asked.length !== cast.length) return asked;
  return sidesOf(cast).map((side) => {
    const own = asked.filter((_, seat) => at(cast, seat).side === side);
    return own.includes('me') ? 'me' : at(own, 0);
  });
}
