import type { Rules } from '../../games/core/game';
import { at, range, sum } from '../../games/core/lists';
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
}

/** Running totals for agents that keep their places from match to match. */
export class Scoreboard {
  voided = 0;
  voidReason = '';
  private readonly totals;

  constructor(agents: readonly string[]) {
    this.totals = agents.map((agent) => ({
      agent,
      sum: 0,
      squares: 0,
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
      const returns = seats.map((seat) => at(ending.returns, seat));
      // Teammates share their side's return; partners each get the whole score.
      const value = game.kind === 'cooperative' ? at(returns, 0) : sum(returns);
      total.sum += value;
      total.squares += value ** 2;
      total[verdict(game, value)]++;
      if (ending.forfeit && seats.includes(ending.forfeit.seat)) total.forfeits++;
    });
  }

  rows(): ScoreRow[] {
    return this.totals.map(({ agent, sum, squares, ...counts }) => {
      const n = counts.wins + counts.draws + counts.losses;
      const variance = Math.max(0, squares - sum ** 2 / n) / (n - 1);
      return { agent, meanReturn: n ? sum / n : null, se: n > 1 ? Math.sqrt(variance / n) : null, ...counts };
    });
  }
}

/** With nobody to beat, only the best possible score is a win. */
function verdict({ kind, maxReturn }: Rules, value: number): 'wins' | 'draws' | 'losses' {
  if (kind === 'cooperative' || kind === 'solo') return value >= maxReturn ? 'wins' : 'losses';
  if (value === 0) return 'draws';
  return value > 0 ? 'wins' : 'losses';
}
