import { pageFrom, type Page, type PageQuery } from '../../agents/protocol/common';
import {
  type Amendment,
  type Estimate,
  type TournamentInfo,
  type TournamentPlan,
  type TournamentSummary,
} from '../../agents/protocol/tournaments';
import { InputError } from '../../games/core/errors';
import { distinct } from '../../games/core/lists';
import type { Topic } from '../cluster/bus';
import type { Config } from '../config/config';
import { spentOf } from '../matches/usage';
import { Serial } from '../serial';
import { isoTime } from '../time';
import { admit, findPlayers } from './admission';
import { estimate } from './estimate';
import { countMatches, countRounds, isDynamic } from './formats';
import { Ledger } from './ledger';
import { isSamePlan } from './plans';
import { Directors, type DirectorsParts } from './directors';
import { suiteParts } from './suite-results';
import { TournamentStore } from './tournament-store';
import type { Tournament } from './tournament.entity';

type Parts = DirectorsParts & { readonly config: Config };

/** Tournaments are played as ordinary stored matches. Progress is read from those, so any can be resumed. */
export class Tournaments {
  private readonly stored: TournamentStore;
  private readonly directors: Directors;
  private readonly news: Topic<string>;
  /** The operator's commands take turns, so that two at once cannot start two directors. */
  private readonly commands = new Serial();

  /**
   * An attended tournament is one that a command plays in its own process. It is stored as paused, so that
   * however the command ends, no server will go on spending unasked.
   */
  constructor(
    private readonly parts: Parts,
    private readonly isAttended: boolean,
  ) {
    this.stored = new TournamentStore(parts.database);
    this.directors = new Directors(parts, this.stored);
    this.news = parts.bus.topic('tournaments');
  }

  /** For a server: follows at once what the operator tells the others. The next sweep would too. */
  listen(): void {
    this.news.messages.subscribe((id) => {
      this.directors.failures.delete(id);
      this.sweep().catch((err: unknown) => this.parts.logger.debug({ err }, 'News of a tournament was lost'));
    });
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
      if (plan.format === 'selfplay') return this.relaunch(tournament, amendment);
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
      await this.halt(id, 'cancelled');
      await this.directors.voidMatches(id);
      return id;
    });
  }

  /** For a server: plays the tournaments that are stored as running, and no others. */
  sweep(): Promise<void> {
    return this.commands.run(() => this.directors.sweep());
  }

  stopAll(): void {
    this.directors.close();
  }

  async list({ cursor, limit }: PageQuery): Promise<Page<TournamentSummary>> {
    const found = await this.stored.list({ cursor, limit: limit + 1 });
    return pageFrom(found, limit, (tournament) => this.summary(tournament));
  }

  async info(id: string): Promise<TournamentInfo> {
    const { store, rooms, fitter } = this.parts;
    // Asked first: a director that ended after its row was read would leave a finished tournament looking paused.
    const live = this.directors.ledgerOf(id);
    const tournament = await this.stored.get(id);
    const summary = await this.summary(tournament, live !== undefined);
    const ledger = live ?? (await new Ledger(fitter).load(store, id));
    const [paused] = ledger.withStatus('paused');
    return {
      ...summary,
      spent: spentOf(ledger.usage()),
      voidReason: ledger.withStatus('void').at(-1)?.ending?.reason ?? null,
      heldUp: this.directors.failures.get(id) ?? (paused && rooms.findLive(paused.id)?.match.pause) ?? null,
      notices: tournament.notices,
      parts: summary.status === 'running' ? undefined : await suiteParts(tournament, ledger, fitter),
      verdict: ledger.verdict(tournament),
      ratings: await ledger.ratings(),
    };
  }

  private async summary(tournament: Tournament, isPlayedHere = false): Promise<TournamentSummary> {
    const { id, createdAt } = tournament;
    // Whoever knew the seed could deal themselves the cards.
    const plan = { ...tournament.plan, seed: undefined };
    const { finished: played = 0, void: voided = 0 } = await this.parts.store.countByStatus(id);
    const isRunning =
      tournament.status === 'running' || (tournament.status === 'paused' && this.isAttended && isPlayedHere);
    const stage = Date.parse(plan.startAt ?? '') > Date.now() ? 'scheduled' : 'running';
    const status = isRunning ? stage : tournament.status;
    return {
      id,
      status,
      plan,
      planned: countMatches(tournament),
      played,
      voided,
      createdAt: isoTime(createdAt),
    };
  }

  private async command(work: () => Promise<string>): Promise<TournamentInfo> {
    const id = await this.commands.run(work);
    this.news.tellOthers(id);
    return this.info(id);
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
    this.directors.stop(id);
    await this.stored.save({ id, status });
    return id;
  }

  /** A batch keeps the matches that it was drawn with. */
  private async relaunch(
    batch: Tournament,
    { agents, players, matches, rounds, ...limits }: Amendment,
  ): Promise<string> {
    if (agents.length || players.length || matches || rounds)
      throw new InputError('conflict', 'Of a batch, only the budget and the concurrency can be changed.');
    if (batch.status === 'finished') return batch.id;
    return this.launch({ ...batch, plan: { ...batch.plan, ...limits } });
  }

  private async launch(admitted: Tournament): Promise<string> {
    const { isAttended } = this;
    const tournament = { ...admitted, isAttended, status: isAttended ? 'paused' : 'running' } as const;
    this.directors.stop(tournament.id);
    await this.stored.save(tournament);
    await this.directors.start(tournament);
    return tournament.id;
  }
}
