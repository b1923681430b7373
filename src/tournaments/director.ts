import { once, setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { deriveSeed } from '../../games/core/chance';
import { distinct, range } from '../../games/core/lists';
import type { Clock } from '../cluster/clock';
import { Conflict } from '../database/failures';
import type { MatchStore } from '../matches/match-store';
import { openingOf, type Dealer } from '../matches/dealer';
import { occupantOf } from '../matches/decisions';
import type { Occupant, RoomEvent } from '../matches/match.entity';
import type { Rooms } from '../matches/rooms';
import type { Player } from '../players/player.entity';
import type { Presence } from '../players/presence';
import { countRounds, drawRound, isDynamic } from './formats';
import type { Ledger } from './ledger';
import { furtherRollouts } from './rollouts';
import { fixturesOf, seating, type Fixture } from './schedule';
import type { Round, Tournament } from './tournament.entity';

const POLL_MS = 200;

export interface DirectorParts {
  readonly rooms: Rooms;
  readonly dealer: Dealer;
  readonly presence: Presence;
  readonly store: MatchStore;
  readonly clock: Clock;
}

interface Office {
  addRound(tournament: Tournament, round: Round): Promise<readonly Round[]>;
  /** How many matches the budget can probably see through at once, given how many it has. */
  affordable(played: number): number;
}

/**
 * Plays a tournament's matches that have not been played, until all have or it is stopped. Every server has one.
 * They work through the same schedule, and whichever is first to a fixture or a draw makes it for all.
 */
export class Director {
  private readonly stopping = new AbortController();
  private readonly stopped = once(this.stopping.signal, 'abort');
  /** A person can attend to one match at a time. */
  private readonly busy = new Set<string>();
  private inPlay = 0;
  private played = 0;
  private readonly absentSince = new Map<string, number>();

  constructor(
    public tournament: Tournament,
    readonly ledger: Ledger,
    private readonly parts: DirectorParts,
    private readonly office: Office,
  ) {
    setMaxListeners(0, this.stopping.signal);
  }

  /** Opens no more matches. Those in play go on. */
  stop(): void {
    this.stopping.abort();
  }

  /** Gives whether the tournament is complete. */
  async play(): Promise<boolean> {
    const startAt = Date.parse(this.tournament.plan.startAt ?? '') || 0;
    await this.waitUntil(() => Date.now() >= startAt);
    for (let index = 0; !this.stopping.signal.aborted; index++) {
      const round = this.tournament.rounds[index] ?? (await this.draw());
      if (!round) return true;
      // All tables draw on one schedule, each taking the next fixture as its own match ends.
      const schedule = fixturesOf(this.tournament, round, index);
      const table = async (): Promise<void> => {
        for (const fixture of schedule) if (!this.stopping.signal.aborted) await this.playFixture(fixture);
      };
      await Promise.race([Promise.all(range(this.tournament.plan.concurrency).map(table)), this.stopped]);
    }
    return false;
  }

  private async draw(): Promise<Round | undefined> {
    const { tournament } = this;
    const isBatch = tournament.plan.format === 'selfplay';
    const round = await (isBatch ? furtherRollouts(this.parts.store, tournament) : this.nextPairings());
    // A director that was stopped during the fit may have a successor, whose round this must not overwrite.
    if (!round || this.stopping.signal.aborted) return round;
    this.tournament = { ...tournament, rounds: await this.office.addRound(tournament, round) };
    return this.tournament.rounds[tournament.rounds.length];
  }

  private async nextPairings(): Promise<Round | undefined> {
    const { tournament, ledger } = this;
    const isDecided = (ledger.verdict(tournament)?.conclusion ?? 'undecided') !== 'undecided';
    if (isDecided || tournament.rounds.length >= countRounds(tournament)) return undefined;
    return drawRound(tournament, isDynamic(tournament.plan) ? await ledger.ratings() : undefined);
  }

  private async playFixture(fixture: Fixture): Promise<void> {
    const begun = (): { id: string; ending: unknown } | undefined => this.ledger.entries.get(fixture.key);
    if (!begun()?.ending) {
      const players = this.tournament.players.filter(({ name }) => fixture.lineup.includes(name));
      await this.waitUntil(() => this.claim(players, begun() !== undefined));
      if (this.stopping.signal.aborted) return;
      const matchId = begun()?.id ?? (await this.open(fixture));
      while (!this.stopping.signal.aborted && !(await this.see(matchId, () => !!begun()?.ending)))
        await sleep(POLL_MS);
      for (const { id } of players) this.busy.delete(id);
      this.inPlay--;
    }
    this.played++;
  }

  /** Waits for a match to end. One that this node has not followed, it looks up. */
  private async see(matchId: string, hasEnded: () => boolean): Promise<boolean> {
    await this.parts.rooms.untilEnd(matchId);
    const record = hasEnded() ? undefined : await this.parts.store.find(matchId);
    if (record) this.ledger.note(record);
    return hasEnded();
  }

  /** Tests and takes in one step, as another table could come between two. */
  private claim(players: readonly Player[], hasBegun: boolean): boolean {
    for (const { id } of players) if (this.parts.presence.isHere(id)) this.absentSince.delete(id);
    const isSeated = ({ id }: Player): boolean =>
      this.parts.rooms.ofPlayer(id).some(({ record }) => record.tournamentId === this.tournament.id);
    const mustWait = (): boolean =>
      players.some((player) => this.busy.has(player.id) || isSeated(player) || this.isAwaited(player)) ||
      this.inPlay >= this.office.affordable(this.played);
    if (!hasBegun && mustWait()) return false;
    for (const { id } of players) this.busy.add(id);
    this.inPlay++;
    return true;
  }

  /** Each absence gets one period of grace, however many matches it holds up. Our own downtime is not counted. */
  private isAwaited({ id }: Player): boolean {
    if (this.parts.presence.isHere(id)) return false;
    const { clock } = this.parts;
    const since = this.absentSince.get(id) ?? clock.now();
    this.absentSince.set(id, since);
    return Date.now() < clock.wallTime(since) + this.tournament.plan.graceSeconds * 1000;
  }

  private async open(fixture: Fixture): Promise<string> {
    const { id, seed, plan, players } = this.tournament;
    const { dealer, rooms, store } = this.parts;
    const deal = dealer.deal(
      fixture.game,
      fixture.deal && deriveSeed(seed, fixture.deal),
      fixture.input?.instance,
    );
    const seats = seating(fixture, deal.start.cast, this.tournament).map((name): Occupant => {
      const player = players.find((each) => each.name === name);
      return player ? occupantOf(player) : { type: 'hosted', name };
    });
    const opening = openingOf(deal, plan.openings);
    const terms = { rated: true, tournamentId: id, fixture: fixture.key, openings: opening.length };
    const record = dealer.record(deal, seats, { ...terms, ...fixture.terms });
    try {
      await rooms.open(record, this.absence(seats) ?? opening);
      return record.id;
    } catch (error) {
      const other =
        error instanceof Conflict && (await store.findBy({ tournamentId: id, fixture: fixture.key }));
      if (!other) throw error;
      return other.id;
    }
  }

  private absence(seats: readonly Occupant[]): RoomEvent[] | undefined {
    const absent = seats.filter(
      (seat) => seat.type === 'player' && !this.parts.presence.isHere(seat.playerId),
    );
    const names = distinct(absent.map(({ name }) => name));
    const [first] = absent;
    if (!first) return undefined;
    if (this.tournament.plan.absent === 'forfeit' && names.length === 1)
      return [{ type: 'absent', seat: seats.indexOf(first) }];
    return [{ type: 'void', reason: `${names.join(' and ')} did not turn up.` }];
  }

  private async waitUntil(isTime: () => boolean): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted && !isTime()) await sleep(POLL_MS, undefined, { signal }).catch(() => undefined);
  }
}
