import { RunningMean } from '../../agents/grading/running-mean';
import { returnOf, winDrawOrLoss } from '../../agents/grading/scoring';
import { range } from '../../games/core/lists';
import type { Match } from '../../games/core/match';

export interface ScoreRow {
  readonly agent: string;
  /** Null with no finished match. */
  readonly meanReturn: number | null;
  /** Null with fewer than two. */
  readonly se: number | null;
  readonly wins: number;
  readonly draws: number;
  readonly losses: number;
  readonly forfeits: number;
  /** Of the problems that it posed. Absent where it posed none. */
  readonly invalidRate?: number;
}

/** Running totals for agents that keep their places from match to match. */
export class Scoreboard {
  voided = 0;
  voidReason = '';
  private readonly totals;

  constructor(agents: readonly string[]) {
    this.totals = agents.map((agent) => ({
      agent,
      returns: new RunningMean(),
      invalid: new RunningMean(),
      wins: 0,
      draws: 0,
      losses: 0,
      forfeits: 0,
    }));
  }

  /** `agentAt` gives each seat's agent, by its index. */
  add({ ending, setup: { game } }: Match, agentAt: readonly number[]): void {
    if (ending?.status !== 'finished') {
      this.voided++;
      this.voidReason = ending?.reason ?? '';
      return;
    }
    this.totals.forEach((total, agent) => {
      const seats = range(game.seats).filter((seat) => agentAt[seat] === agent);
      const value = returnOf(game, ending.returns, seats);
      total.returns.add(value);
      total[winDrawOrLoss(game, value, ending)]++;
      if (ending.forfeit && seats.includes(ending.forfeit.seat)) total.forfeits++;
      for (const share of seats.flatMap((seat) => ending.terms?.[seat]?.invalid ?? []))
        total.invalid.add(share);
    });
  }

  rows(): ScoreRow[] {
    return this.totals.map(({ agent, returns, invalid, ...counts }) => ({
      agent,
      meanReturn: returns.mean,
      se: returns.se,
      ...counts,
      invalidRate: invalid.mean ?? undefined,
    }));
  }
}
