import type { Outcome, Rules, Seat } from '../../games/core/game';
import { at, mean, sum } from '../../games/core/lists';

/** Of one agent in these seats. Teammates share their side's return, but partners and a duel's seats each get a whole one. */
export function returnOf(rules: Rules, returns: readonly number[], seats: readonly Seat[]): number {
  const own = seats.map((seat) => at(returns, seat));
  return rules.kind === 'cooperative' || rules.isSeatedBySide || rules.isUnrated ? mean(own) : sum(own);
}

/** Of a game with nobody to beat. Unless its rules say otherwise, that takes the best possible score. */
export function isSolved({ maxReturn }: Rules, outcome: Pick<Outcome, 'returns' | 'isSolved'>): boolean {
  return outcome.isSolved ?? at(outcome.returns, 0) >= maxReturn;
}

/** With nobody to beat, a game is won when it is solved. One for training pays for a wrong answer too, so only its full reward is a win. */
export function winDrawOrLoss(rules: Rules, value: number, outcome?: Outcome): 'wins' | 'draws' | 'losses' {
  if (rules.isUnrated) return value >= rules.maxReturn ? 'wins' : 'losses';
  if (rules.kind === 'cooperative' || rules.kind === 'solo')
    return isSolved(rules, outcome ?? { returns: [value] }) ? 'wins' : 'losses';
  if (value === 0) return 'draws';
  return value > 0 ? 'wins' : 'losses';
}
