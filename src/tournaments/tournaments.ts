import { isDeepStrictEqual } from 'node:util';
import { Not } from 'typeorm';
import { v7 as uuid } from 'uuid';
import type { TournamentInfo, TournamentPlan } from '../../agents/protocol/tournaments';
import { loadGame } from '../../games/catalogue';
import { deriveSeed, randomSeed, toSeed } from '../../games/core/chance';
import { InputError, messageOf, quote } from '../../games/core/errors';
import { range } from '../../games/core/lists';
import type { Config } from '../config/config';
import type { Logger } from '../config/logger';
import type { Database } from '../database/database';
import type { Dealer } from '../matches/dealer';
import type { MatchStore } from '../matches/match-store';
import type { Rooms } from '../matches/rooms';
import type { Fitter } from '../ratings/fitter';
import { Tally } from '../ratings/tally';
import { admit } from './admission';
import { countFixtures, roundRobin, seating, type Field, type Fixture } from './schedule';
import { TournamentEntity } from './tournament.entity';

interface Parts {
  readonly config: Config;
  readonly logger: Logger;
  readonly database: Database;
  readonly store: MatchStore;
  readonly rooms: Rooms;
  readonly dealer: Dealer;
  readonly fitter: Fitter;
}

/** Plays tournaments as ordinary stored matches. Progress is read from those, so any run can be resumed. */
export class Tournaments {
  private readonly running = new Set<string>();
  private readonly failures = new Map<string, string>();
  private stopped = false;

  constructor(private readonly parts: Parts) {}

  /**
   * Starts a tournament, or takes up an unfinished one with the same plan, so that no match is paid for twice. An
   * attended one is stored as paused: however its command ends, no server will go on spending unasked.
   */
  async start(asked: TournamentPlan, { isAttended = false } = {}): Promise<TournamentInfo> {
    const { config, database } = this.parts;
    const admitted = admit(asked, config);
    const { plan } = admitted;
    const seed = plan.seed === undefined ? randomSeed() : toSeed(plan.seed);
    const tournament: TournamentEntity = {
      id: uuid(),
      seed,
      createdAt: Date.now(),
      ...admitted,
      ...(await this.unfinished()).find((other) => isSamePlan(other.plan, plan)),
      plan,
      status: isAttended ? 'paused' : 'running',
    };
    await database.write((manager) => manager.save(TournamentEntity, tournament));
    this.launch(tournament);
    return this.info(tournament.id);
  }

  async resumeAll(): Promise<void> {
    for (const tournament of await this.unfinished())
      if (tournament.status === 'running') this.launch(tournament);
  }

  /** Opens no more matches. */
  stop(): void {
    this.stopped = true;
  }

  async info(id: string): Promise<TournamentInfo> {
    const { database, store, rooms, fitter } = this.parts;
    const tournament = await database.reader.findOneBy(TournamentEntity, { id });
    if (!tournament) throw new InputError('not_found', `There is no tournament ${quote(id)}.`);
    const { status, plan, notices } = tournament;
    const counts = await store.countByStatus(id);
    const [paused] = counts.paused ? await store.list({ tournamentId: id, status: 'paused', limit: 1 }) : [];
    const [voided] = counts.void ? await store.list({ tournamentId: id, status: 'void', limit: 1 }) : [];
    const tally = status === 'finished' && (await Tally.of(store.results({ tournamentId: id })));
    return {
      id,
      status,
      planned: countFixtures(fieldsOf(tournament), plan.matches),
      played: counts.finished ?? 0,
      voided: counts.void ?? 0,
      voidReason: voided?.ending?.reason ?? null,
      heldUp: this.failures.get(id) ?? rooms.findLive(paused?.id ?? '')?.match.pause ?? null,
      notices,
      ratings: tally ? await fitter.rate(tally.evidence(), { seatAdvantage: true }) : null,
    };
  }

  private unfinished(): Promise<TournamentEntity[]> {
    return this.parts.database.reader.find(TournamentEntity, { where: { status: Not('finished') } });
  }

  private launch(tournament: TournamentEntity): void {
    const { id } = tournament;
    if (this.running.has(id)) return;
    this.running.add(id);
    this.failures.delete(id);
    this.run(tournament)
      .catch((error: unknown) => {
        this.parts.logger.error({ tournamentId: id, err: error }, 'A tournament has stopped');
        this.failures.set(id, messageOf(error));
      })
      .finally(() => this.running.delete(id));
  }

  private async run(tournament: TournamentEntity): Promise<void> {
    const { database, store, rooms, logger } = this.parts;
    const { id, plan } = tournament;
    await rooms.resume({ tournamentId: id });
    const begun = await store.idsByFixture(id);
    // All tables draw on one schedule, each taking the next fixture as its own match ends.
    const schedule = roundRobin(fieldsOf(tournament), plan.matches);
    const table = async (): Promise<void> => {
      for (const fixture of schedule) {
        if (this.stopped) return;
        await rooms.until(begun.get(fixture.key) ?? (await this.open(tournament, fixture)));
      }
    };
    await Promise.all(range(plan.concurrency).map(table));
    if (this.stopped) return;
    await database.write((manager) => manager.update(TournamentEntity, { id }, { status: 'finished' }));
    logger.info({ tournamentId: id }, 'A tournament has finished');
  }

  private async open(tournament: TournamentEntity, fixture: Fixture): Promise<string> {
    const { dealer, rooms } = this.parts;
    const deal = dealer.deal(fixture.game, deriveSeed(tournament.seed, fixture.deal));
    const seats = seating(fixture, deal.start.cast).map((name) => ({ type: 'hosted', name }) as const);
    const terms = { rated: true, tournamentId: tournament.id, fixture: fixture.key };
    return (await rooms.open(dealer.record(deal, seats, terms))).record.id;
  }
}

function fieldsOf({ fields }: TournamentEntity): Field[] {
  return fields.map(({ game, agents }) => ({ game: loadGame(game), agents }));
}

function isSamePlan(one: TournamentPlan, other: TournamentPlan): boolean {
  const essence = ({ games, agents, matches, seed }: TournamentPlan): unknown => [
    games,
    agents,
    matches,
    seed,
  ];
  return isDeepStrictEqual(essence(one), essence(other));
}
