import { InputError } from '../games/core/errors';
import { Bus } from './cluster/bus';
import { BEAT_MS, Clock } from './cluster/clock';
import type { Cluster } from './cluster/redis';
import { Routines } from './cluster/routines';
import type { Config } from './config/config';
import { FolderInUse, FolderLock } from './config/data-folder';
import { createLogger, type Logger } from './config/logger';
import { Database } from './database/database';
import { Dealer } from './matches/dealer';
import type { JobQueue } from './matches/jobs';
import { LocalJobs } from './matches/local-jobs';
import { MatchStore } from './matches/match-store';
import { HostedTurns, resume } from './matches/hosted-turns';
import type { RoomChange } from './matches/room';
import { Rooms } from './matches/rooms';
import { Searchers } from './matches/searchers';
import { Timekeeper } from './matches/timekeeper';
import { Presence, ROLL_CALL_MS } from './players/presence';
import { Fitter } from './ratings/fitter';
import { Purses } from './tournaments/purses';
import { Tournaments } from './tournaments/tournaments';
import { Batches } from './training/batches';

/** How long a shutdown waits for model calls in flight. */
const GRACE_MS = 8000;
/** The same, for a run that stops of itself, and so has nobody waiting for it. */
const PATIENT_GRACE_MS = 15 * 60 * 1000;
/** How often a node reads from the database what news may have failed to tell it. */
const SWEEP_MS = 2000;

/** A `command` plays one tournament by itself. A `worker` only runs hosted agents, for servers elsewhere. */
export type Role = 'server' | 'worker' | 'command';

interface Resources {
  readonly logger: Logger;
  readonly dealer: Dealer;
  readonly lock: FolderLock | undefined;
  readonly database: Database;
  readonly cluster: Cluster | undefined;
}

/** One node of an arena, without its network: what servers, workers and `agon tournament` have in common. */
export class Arena {
  readonly logger: Logger;
  readonly dealer: Dealer;
  /** Absent for a node of a cluster that does not hold its data folder. */
  readonly lock: FolderLock | undefined;
  readonly database: Database;
  readonly bus: Bus;
  readonly clock: Clock;
  readonly routines: Routines;
  readonly store: MatchStore;
  readonly rooms: Rooms;
  readonly searchers: Searchers;
  readonly hostedTurns: HostedTurns;
  readonly fitter = new Fitter();
  readonly purses: Purses;
  readonly tournaments: Tournaments;
  readonly batches: Batches;
  readonly presence: Presence;
  private readonly cluster: Cluster | undefined;
  private readonly turns: JobQueue;
  private readonly timers: JobQueue;

  private constructor(
    readonly config: Config,
    private readonly role: Role,
    resources: Resources,
  ) {
    const { logger, dealer, lock, database, cluster } = resources;
    this.logger = logger;
    this.dealer = dealer;
    this.lock = lock;
    this.database = database;
    this.cluster = cluster;
    this.bus = new Bus(cluster?.link);
    this.clock = new Clock(database, this.bus);
    this.routines = new Routines(logger);
    this.presence = new Presence(this.bus);
    this.store = new MatchStore(database);
    this.rooms = new Rooms(this.store, this.clock, this.bus, logger);
    this.purses = new Purses(database, this.rooms, config.modelBudget);
    this.tournaments = new Tournaments(this, role === 'command');
    this.batches = new Batches(this);
    this.searchers = new Searchers(config, logger);
    this.hostedTurns = new HostedTurns(
      this.rooms,
      config,
      this.searchers,
      (record) => this.purses.spendingFor(record),
      this.bus,
    );
    this.turns = cluster?.jobs ?? new LocalJobs(logger);
    this.timers = new LocalJobs(logger);

    const timekeeper = new Timekeeper(this.rooms, this.clock);
    this.rooms.changes.subscribe((change) => {
      const { room } = change;
      this.turns.set(room.record.id, this.hostedTurns.jobsFor(room));
      if (role === 'server') this.timers.set(room.record.id, timekeeper.jobsFor(room));
      if (!change.isForeign) log(logger, change);
    });
  }

  static async open(config: Config, role: Role): Promise<Arena> {
    checkRole(config, role);
    const [logger, dealer] = [createLogger(config.logLevel), await Dealer.create(config)];
    const lock = role === 'worker' ? undefined : lockFolder(config, role);
    let database: Database | undefined;
    try {
      if (config.redisUrl && role === 'command') {
        throw new InputError(
          'bad_config',
          'With REDIS_URL, servers play the tournaments. Give the --data of one that is running.',
        );
      }
      database = await Database.open(config);
      const cluster = config.redisUrl
        ? await (await import('./cluster/redis.js')).joinCluster(config.redisUrl, logger)
        : undefined;
      return new Arena(config, role, { logger, dealer, lock, database, cluster });
    } catch (error) {
      await database?.close();
      lock?.release();
      throw error;
    }
  }

  /** For a server or a worker: takes up the live matches, and keeps up with them from then on. */
  async start(): Promise<void> {
    const { routines, rooms, clock, cluster, config } = this;
    const keepTime = (): Promise<void> => (this.role === 'server' ? clock.beat() : clock.read());
    await keepTime();
    routines.every(BEAT_MS, 'heartbeat', keepTime);
    await rooms.sweep();
    // Even a lone node can miss a commit of its own, if the connection breaks before the answer.
    if (config.databaseUrl) routines.every(SWEEP_MS, 'matches', () => rooms.sweep());
    if (cluster) routines.every(SWEEP_MS, 'jobs', () => cluster.jobs.sweep());
    if (this.role === 'worker' || config.runAgents) cluster?.jobs.work((matchId) => rooms.catchUp(matchId));
    if (this.role === 'server') await this.serve();
  }

  /** Whatever paused a match may have been mended, and will pause it again if not. */
  async retry(matchId: string): Promise<void> {
    if (this.rooms.findLive(matchId)) await this.rooms.update(matchId, resume);
    this.turns.hurry(matchId);
  }

  /** `disconnect` runs once nothing moves of itself any more, and while moves can still be stored. */
  async close({
    disconnect,
    isPatient,
  }: { disconnect?: () => Promise<void>; isPatient?: boolean } = {}): Promise<void> {
    this.tournaments.stopAll();
    this.routines.stop();
    await Promise.all([
      this.batches.close(),
      this.timers.close(0),
      this.turns.close(isPatient ? PATIENT_GRACE_MS : GRACE_MS),
    ]);
    await disconnect?.();
    await Promise.all([this.fitter.close(), this.searchers.close()]);
    await this.database.close();
    this.bus.close();
    this.lock?.release();
  }

  private async serve(): Promise<void> {
    const { routines, rooms, presence, tournaments } = this;
    const paused = [...rooms.allLive()].filter(({ record }) => record.status === 'paused');
    await Promise.all(paused.map(({ record }) => this.retry(record.id)));
    presence.callRoll();
    routines.every(ROLL_CALL_MS, 'presence', () => presence.callRoll());
    await tournaments.sweep();
    routines.every(SWEEP_MS, 'tournaments', () => tournaments.sweep());
    tournaments.listen();
  }
}

function checkRole({ databaseUrl, redisUrl, runAgents }: Config, role: Role): void {
  const refuse = (message: string): never => {
    throw new InputError('bad_config', message);
  };
  if (redisUrl && !databaseUrl)
    refuse('Several nodes share a PostgreSQL database. Set DATABASE_URL as well as REDIS_URL.');
  if (role === 'worker' && !redisUrl)
    refuse("A worker serves a cluster. Set DATABASE_URL and REDIS_URL to the servers' own.");
  if (!runAgents && !redisUrl)
    refuse('With AGON_RUN_AGENTS off, nothing would run hosted agents. Workers need REDIS_URL.');
}

/** A cluster's servers keep only their address in the folder, so several may share one. */
function lockFolder({ data, redisUrl }: Config, role: Role): FolderLock | undefined {
  try {
    return new FolderLock(data);
  } catch (error) {
    if (error instanceof FolderInUse && redisUrl && role === 'server') return undefined;
    throw error;
  }
}

function log(logger: Logger, { room, event }: RoomChange): void {
  const { id: matchId, game, ending } = room.record;
  if (event?.type === 'pause') logger.warn({ matchId, reason: event.reason }, 'A match is paused');
  if (ending?.status === 'void') logger.warn({ matchId, reason: ending.reason }, 'A match is void');
  else if (ending) logger.debug({ matchId, game, returns: ending.returns }, 'A match has finished');
}
