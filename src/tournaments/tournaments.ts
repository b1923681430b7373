import { pageFrom, type Page, type PageQuery } from '../../agents/protocol/common';
import {
  readBudget,
  type Amendment,
  type Estimate,
  type TournamentInfo,
  type TournamentPlan,
  type TournamentSummary,
} from '../../agents/protocol/tournaments';
import { InputError, messageOf } from '../../games/core/errors';
import { distinct } from '../../games/core/lists';
import type { Config } from '../config/config';
import type { Logger } from '../config/logger';
import type { Database } from '../database/database';
import type { JobQueue } from '../matches/jobs';
import type { MatchStore } from '../matches/match-store';
import { spentOf } from '../matches/usage';
import type { Fitter } from '../ratings/fitter';
import { admit, findPlayers } from './admission';
import { estimate } from './estimate';
import { countMatches, countRounds, isDynamic } from './formats';
import { Ledger } from './ledger';
import { isSamePlan, successorOf } from './plans';
import { Purse } from './purse';
import { Run, type RunParts } from './run';
import { TournamentStore } from './tournament-store';
import type { Tournament } from './tournament.entity';

interface Parts extends RunParts {
  readonly config: Config;
  readonly logger: Logger;
  readonly database: Database;
  readonly store: MatchStore;
  readonly jobs: JobQueue;
  readonly fitter: Fitter;
}

/** Tournaments are played as ordinary stored matches. Progress is read from those, so any run can be resumed. */
export class Tournaments {
  /** These outlast a run that is paused, since its last matches play on. */
  readonly purses = new Map<string, Purse>();
  private readonly stored: TournamentStore;
  private readonly runs = new Map<string, Run>();
  private readonly failures = new Map<string, string>();
  /** The operator's commands take turns, so that two at once cannot start two runs. */
  private commands: Promise<unknown> = Promise.resolve();

  /**
   * An attended tournament is one that a command plays in its own process. It is stored as paused, so that
   * however the command ends, no server will go on spending unasked.
   */
  constructor(
    private readonly parts: Parts,
    private readonly isAttended: boolean,
  ) {
    this.stored = new TournamentStore(parts.database);
    parts.rooms.changes.subscribe(({ room: { record } }) =>
      this.runs.get(record.tournamentId ?? '')?.ledger.note(record),
    );
  }

  async estimate(plan: TournamentPlan): Promise<Estimate> {
    return estimate(await this.admit(plan), this.parts.config);
  }

  /** Starts a tournament, or takes up an unfinished one with the same plan, so that no match is paid for twice. */
  start(plan: TournamentPlan): Promise<TournamentInfo> {
    return this.command(async () => {
      const admitted = await this.admit(plan);
      const earlier = (await this.stored.withStatus('running', 'paused')).find((other) =>
        isSamePlan(other.plan, admitted.plan),
      );
      const budget = plan.budget ?? earlier?.plan.budget;
      return this.launch({ ...admitted, ...earlier, plan: { ...admitted.plan, budget } });
    });
  }

  /** Also reopens a finished tournament, for entrants who come late. */
  resume(id: string, amendment: Amendment): Promise<TournamentInfo> {
    return this.command(async () => {
      const tournament = await this.stored.get(id);
      if (tournament.status === 'cancelled')
        throw new InputError('conflict', 'A cancelled tournament cannot be resumed.');
      const { plan, seed, createdAt, rounds } = tournament;
      const { agents, players, ...limits } = amendment;
      const amended = await this.admit({
        ...plan,
        ...limits,
        agents: distinct([...plan.agents, ...agents]),
        players: distinct([...plan.players, ...players]),
      });
      if (isDynamic(plan) && agents.length + players.length > 0 && rounds.length >= countRounds(amended)) {
        throw new InputError(
          'conflict',
          `All ${rounds.length} rounds are drawn. Give more rounds, for a newcomer to play in.`,
        );
      }
      // A fixed schedule is drawn again with the newcomers in it. The fixtures that were played keep their keys.
      const keepsRounds = isDynamic(plan) || plan.format === 'compare';
      return this.launch({ ...amended, id, seed, createdAt, rounds: keepsRounds ? rounds : [] });
    });
  }

  /** Opens no more matches. Those in play go on to their end. */
  pause(id: string): Promise<TournamentInfo> {
    return this.command(() => this.halt(id, 'paused'));
  }

  cancel(id: string): Promise<TournamentInfo> {
    return this.command(async () => {
      const { rooms, store } = this.parts;
      await this.halt(id, 'cancelled');
      await rooms.resume({ tournamentId: id });
      const event = { type: 'void', reason: 'Its tournament was cancelled.' } as const;
      await Promise.all(
        (await store.live({ tournamentId: id })).map((record) => rooms.update(record.id, () => event)),
      );
      return id;
    });
  }

  async resumeAll(): Promise<void> {
    for (const tournament of await this.stored.withStatus('running')) await this.launch(tournament);
  }

  stopAll(): void {
    for (const run of this.runs.values()) run.stop();
  }

  async list({ cursor, limit }: PageQuery): Promise<Page<TournamentSummary>> {
    const found = await this.stored.list({ cursor, limit: limit + 1 });
    return pageFrom(found, limit, (tournament) => this.summary(tournament));
  }

  async info(id: string): Promise<TournamentInfo> {
    const { store, rooms, fitter } = this.parts;
    const tournament = await this.stored.get(id);
    const summary = await this.summary(tournament);
    const ledger = this.runs.get(id)?.ledger ?? (await new Ledger(fitter).load(store, id));
    const [paused] = ledger.withStatus('paused');
    return {
      ...summary,
      spent: spentOf(ledger.usage()),
      voidReason: ledger.withStatus('void').at(-1)?.ending?.reason ?? null,
      heldUp: this.failures.get(id) ?? (paused && rooms.findLive(paused.id)?.match.pause) ?? null,
      notices: tournament.notices,
      verdict: ledger.verdict(tournament),
      ratings: await ledger.ratings(),
    };
  }

  private async summary(tournament: Tournament): Promise<TournamentSummary> {
    const { id, createdAt } = tournament;
    // Whoever knew the seed could deal themselves the cards.
    const plan = { ...tournament.plan, seed: undefined };
    const { finished: played = 0, void: voided = 0 } = await this.parts.store.countByStatus(id);
    const isRunning = tournament.status !== 'finished' && this.runs.has(id);
    const stage = Date.parse(plan.startAt ?? '') > Date.now() ? 'scheduled' : 'running';
    const status = isRunning ? stage : tournament.status;
    return {
      id,
      status,
      plan,
      planned: countMatches(tournament),
      played,
      voided,
      createdAt: new Date(createdAt).toISOString(),
    };
  }

  private async command(work: () => Promise<string>): Promise<TournamentInfo> {
    const done = this.commands.then(work);
    this.commands = done.catch(() => undefined);
    return this.info(await done);
  }

  private async admit(plan: TournamentPlan): Promise<Tournament> {
    if (this.isAttended && (plan.players.length || plan.everyMinutes)) {
      throw new InputError(
        'bad_plan',
        'Players and recurring tournaments need a server. Start agon serve, and run this again.',
      );
    }
    return admit(plan, this.parts.config, await findPlayers(this.parts.database, plan.players));
  }

  private async halt(id: string, status: 'paused' | 'cancelled'): Promise<string> {
    const { status: was } = await this.stored.get(id);
    if (was === 'finished' || (was === 'cancelled' && status !== was))
      throw new InputError('conflict', `This tournament is ${was}.`);
    this.runs.get(id)?.stop();
    this.runs.delete(id);
    await this.stored.save({ id, status });
    return id;
  }

  private async launch(tournament: Tournament): Promise<string> {
    const { store, rooms, jobs, fitter, logger } = this.parts;
    const { id, plan } = tournament;
    this.runs.get(id)?.stop();
    const status = this.isAttended ? 'paused' : 'running';
    await this.stored.save({ ...tournament, status });

    const run = new Run(tournament, new Ledger(fitter), this.parts, {
      saveRounds: (rounds) => this.stored.save({ id, rounds }),
      affordable: (played) => this.purses.get(id)?.affordable(played) ?? Infinity,
    });
    this.runs.set(id, run);
    this.failures.delete(id);
    await run.ledger.load(store, id);
    const purse = this.purses.get(id) ?? new Purse(undefined, run.ledger.usage());
    purse.budget = readBudget(plan.budget ?? '');
    this.purses.set(id, purse);
    await rooms.resume({ tournamentId: id });
    for (const match of run.ledger.withStatus('paused')) {
      await rooms.update(match.id, () => ({ type: 'resume' }));
      jobs.hurry(match.id);
    }

    run
      .play()
      .then((isComplete) => (isComplete ? this.finish(tournament) : undefined))
      .catch((error: unknown) => {
        run.stop();
        logger.error({ tournamentId: id, err: error }, 'A tournament has stopped');
        this.failures.set(id, messageOf(error));
      })
      .finally(() => this.runs.get(id) === run && this.runs.delete(id));
    return id;
  }

  /** One commit ends a tournament and enters the next of its series, so that a crash cannot end the series. */
  private async finish(tournament: Tournament): Promise<void> {
    const { id, plan } = tournament;
    const next = successorOf(tournament);
    await this.stored.save(
      { id, status: 'finished', plan: { ...plan, everyMinutes: undefined } },
      ...(next ? [next] : []),
    );
    this.purses.delete(id);
    this.parts.logger.info({ tournamentId: id }, 'A tournament has finished');
    if (next) await this.launch(next);
  }
}
