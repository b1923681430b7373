import { messageOf } from '../../games/core/errors';
import type { Bus } from '../cluster/bus';
import type { Logger } from '../config/logger';
import type { Database } from '../database/database';
import { diagnose, Unavailable } from '../database/failures';
import type { Fitter } from '../ratings/fitter';
import { Ledger } from './ledger';
import { successorOf } from './plans';
import type { Purses } from './purses';
import { Director, type DirectorParts } from './director';
import type { TournamentStore } from './tournament-store';
import type { Tournament } from './tournament.entity';

export interface DirectorsParts extends DirectorParts {
  readonly logger: Logger;
  readonly database: Database;
  readonly bus: Bus;
  readonly fitter: Fitter;
  readonly purses: Purses;
  /** Resumes a paused match, and asks its agents again at once. */
  retry(matchId: string): Promise<void>;
}

/** The tournaments that this node is playing. */
export class Directors {
  /** Why a director has stopped. It stays stopped until the operator resumes it, or the server starts again. */
  readonly failures = new Map<string, string>();
  private readonly directors = new Map<string, Director>();
  private isClosed = false;

  constructor(
    private readonly parts: DirectorsParts,
    private readonly stored: TournamentStore,
  ) {
    parts.rooms.changes.subscribe(({ room: { record } }) =>
      this.ledgerOf(record.tournamentId ?? '')?.note(record),
    );
  }

  ledgerOf(id: string): Ledger | undefined {
    return this.directors.get(id)?.ledger;
  }

  async sweep(): Promise<void> {
    const running = await this.stored.withStatus('running');
    for (const id of [...this.directors.keys()].filter((id) => !running.some((each) => each.id === id))) {
      this.stop(id);
      // This node may have opened a match after another had cancelled them all.
      if ((await this.stored.get(id)).status === 'cancelled') await this.voidMatches(id);
    }
    for (const tournament of running.filter(({ id }) => !this.failures.has(id))) {
      const played = this.directors.get(tournament.id)?.tournament;
      if (JSON.stringify(played?.plan) !== JSON.stringify(tournament.plan)) await this.start(tournament);
    }
  }

  async start(tournament: Tournament): Promise<void> {
    const { store, rooms, fitter, purses } = this.parts;
    const { id } = tournament;
    const purse = await purses.of(id);
    if (this.isClosed) return;
    this.stop(id);
    const director = new Director(tournament, new Ledger(fitter), this.parts, {
      addRound: (...draw) => this.stored.addRound(...draw),
      affordable: (played) => purse.affordable(played),
    });
    this.directors.set(id, director);
    this.failures.delete(id);
    try {
      await director.ledger.load(store, id);
      await rooms.sweep(id);
      for (const match of director.ledger.withStatus('paused')) await this.parts.retry(match.id);
    } catch (error) {
      this.stop(id);
      throw error;
    }
    void this.play(director);
  }

  /** Opens no more matches. Those in play go on. */
  stop(id: string): void {
    this.directors.get(id)?.stop();
    this.directors.delete(id);
  }

  close(): void {
    this.isClosed = true;
    for (const director of this.directors.values()) director.stop();
  }

  async voidMatches(id: string): Promise<void> {
    const { rooms, store } = this.parts;
    await rooms.sweep(id);
    const event = { type: 'void', reason: 'Its tournament was cancelled.' } as const;
    await Promise.all(
      [...(await store.liveLengths(id)).keys()].map((matchId) => rooms.update(matchId, () => event)),
    );
  }

  private async play(director: Director): Promise<void> {
    const { id } = director.tournament;
    try {
      if (!(await director.play())) return;
      await this.stored.finish(director.tournament, successorOf(director.tournament));
      this.parts.purses.close(id);
      this.parts.logger.info({ tournamentId: id }, 'A tournament has finished');
    } catch (error) {
      this.parts.logger.error({ tournamentId: id, err: error }, 'A tournament has stopped');
      // After an outage, a server's next sweep takes it up again.
      const willGoOn = diagnose(error) instanceof Unavailable && !director.tournament.isAttended;
      if (!willGoOn) this.failures.set(id, messageOf(error));
    } finally {
      if (this.directors.get(id) === director) this.stop(id);
    }
  }
}
