import type { Rules, Seat } from '../../games/core/game';
import { at, sum } from '../../games/core/lists';

/** Of one agent in these seats. Teammates share their side's return; partners each get the whole score. */
export function returnOf({ kind }: Rules, returns: readonly number[], seats: readonly Seat[]): number {
  const own = seats.map((seat) => at(returns, seat));
  return kind === 'cooperative' ? at(own, 0) : sum(own);
}

/** With nobody to beat, only the best possible score is a win. */
export function verdictOn({ kind, maxReturn }: Rules, value: number): 'wins' | 'draws' | 'losses' {
  if (kind === 'cooperative' || kind === 'solo') return value >= maxReturn ? 'wins' : 'losses';
  if (value === 0) return 'draws';
  return value > 0 ? 'wins' : 'losses';
}
