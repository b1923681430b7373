import type { Outcome, Rules, Seat } from '../../games/core/game';
import { at, sum } from '../../games/core/lists';

/** Of one agent in these seats. Teammates share their side's return; partners each get the whole score. */
export function returnOf({ kind }: Rules, returns: readonly number[], seats: readonly Seat[]): number {
  const own = seats.map((seat) => at(returns, seat));
  return kind === 'cooperative' ? at(own, 0) : sum(own);
}

/** Of a game with nobody to beat. Unless its rules say otherwise, that takes the best possible score. */
export function isSolved({ maxReturn }: Rules, outcome: Pick<Outcome, 'returns' | 'isSolved'>): boolean {
  return outcome.isSolved ?? at(outcome.returns, 0) >= maxReturn;
}

/** With nobody to beat, a game is won when it is solved. */
export function winDrawOrLoss(rules: Rules, value: number, outcome?: Outcome): 'wins' | 'draws' | 'losses' {
  if (rules.kind === 'cooperative' || rules.kind === 'solo')
    return isSolved(rules, outcome ?? { returns: [value] }) ? 'wins' : 'losses';
  if (value === 0) return 'draws';
  return value > 0 ? 'wins' : 'losses';
}
