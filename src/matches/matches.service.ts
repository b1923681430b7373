import { Inject, Injectable } from '@nestjs/common';
import { loadAgent, policyOf } from '../../agents/catalogue';
import { isModelSpec } from '../../agents/llm';
import type { Page } from '../../agents/protocol/common';
import type { Attempt, MatchInfo, MatchQuery } from '../../agents/protocol/matches';
import type { Request } from '../../agents/protocol/socket';
import { loadGame } from '../../games/catalogue';
import { toSeed } from '../../games/core/chance';
import { InputError, quote } from '../../games/core/errors';
import type { Game, Seat } from '../../games/core/game';
import { at } from '../../games/core/lists';
import { CONFIG, type Config } from '../config/config';
import type { Player } from '../players/player.entity';
import { Dealer } from './dealer';
import { act, join, occupantOf, refusalError, resign } from './decisions';
import { attemptOf, infoOfRecord, infoOfRoom, isOpenToAll } from './disclosure';
import { MatchStore } from './match-store';
import type { MatchRecord, Occupant } from './match.entity';
import { seatsOf } from './room';
import { Rooms, unknownMatch } from './rooms';

/** What players and spectators can do with matches. */
@Injectable()
export class MatchesService {
  private readonly listedModels: ReadonlySet<string>;

  constructor(
    private readonly rooms: Rooms,
    private readonly store: MatchStore,
    private readonly dealer: Dealer,
    @Inject(CONFIG) private readonly config: Config,
  ) {
    this.listedModels = new Set(config.models.map((spec) => loadAgent(spec, config.env).spec));
  }

  async create(player: Player, request: Request<'match:create'>): Promise<string> {
    const game = loadGame(request.game);
    if (request.seats.length !== game.seats) {
      throw new InputError(
        'bad_seats',
        `${game.spec} has ${game.seats} seats, and you gave ${request.seats.length}.`,
      );
    }
    const seats = request.seats.map((seat) => this.occupant(seat, player, game));
    const deal = this.dealer.deal(game, request.seed === undefined ? undefined : toSeed(request.seed));
    const { record } = await this.rooms.open(this.dealer.record(deal, seats, { rated: false }));
    return record.id;
  }

  async join(player: Player, matchId: string): Promise<Seat> {
    const { room } = await this.rooms.update(matchId, join(player));
    return at(seatsOf(room, player.id), 0);
  }

  async act(player: Player, request: Request<'match:act'>): Promise<void> {
    const { event } = await this.rooms.update(request.matchId, act(player, request));
    if (event?.type === 'refusal') throw refusalError(event);
  }

  async resign(player: Player, matchId: string): Promise<void> {
    await this.rooms.update(matchId, resign(player));
  }

  async list(query: MatchQuery): Promise<Page<MatchInfo>> {
    const game = query.game && loadGame(query.game).spec;
    const records = await this.store.list({ ...query, game, limit: query.limit + 1 });
    const items = await Promise.all(records.slice(0, query.limit).map((record) => this.info(record)));
    return { items, nextCursor: records.length > query.limit ? at(items, query.limit - 1).id : null };
  }

  async get(id: string): Promise<MatchInfo> {
    return this.info(await this.record(id));
  }

  async attempts(id: string): Promise<Attempt[]> {
    if (!isOpenToAll(await this.record(id))) {
      throw new InputError('forbidden', "A match's attempts are secret until it ends.");
    }
    return (await this.store.log(id)).flatMap((event) => attemptOf(event) ?? []);
  }

  private async record(id: string): Promise<MatchRecord> {
    const record = await this.store.find(id);
    if (!record) throw unknownMatch(id);
    return record;
  }

  private async info(record: MatchRecord): Promise<MatchInfo> {
    return record.ending ? infoOfRecord(record) : infoOfRoom(await this.rooms.get(record.id));
  }

  private occupant(seat: string, player: Player, game: Game): Occupant {
    if (seat === 'me') return occupantOf(player);
    if (seat === 'open') return { type: 'open', name: null };
    const unlisted = (): InputError =>
      new InputError('forbidden', `${quote(seat)} is not among the models that this arena's operator lists.`);
    // Without a list there may be no provider either, and that is not the player's business.
    if (isModelSpec(seat) && !this.listedModels.size) throw unlisted();
    const agent = loadAgent(seat, this.config.env);
    if (agent.kind === 'model' && !this.listedModels.has(agent.spec)) throw unlisted();
    if (agent.kind === 'human')
      throw new InputError('bad_seats', 'For a person, give the seat as "me" or "open".');
    policyOf(agent, game);
    return { type: 'hosted', name: agent.spec };
  }
}
