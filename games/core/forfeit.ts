import type { ForfeitReason } from './events';
import type { Outcome, Part, Rules, Seat } from './game';
import { at, distinct } from './lists';

export interface Forfeit {
  readonly seat: Seat;
  readonly reason: ForfeitReason;
}

const PHRASES: Record<ForfeitReason, string> = {
  attempts: 'gave no legal move in its attempts',
  illegal: 'made an illegal move',
  timeout: 'ran out of time',
  resigned: 'resigned',
  absent: 'did not turn up',
};

/**
 * The seat gets the lowest return. Of two sides, the other shares the opposite. In a cooperative game all
 * get the same. Anyone else gets 0, which ratings leave out.
 */
export function forfeitOutcome(
  rules: Rules,
  cast: readonly Part[],
  seat: Seat,
  reason: ForfeitReason,
): Outcome {
  const ownSide = at(cast, seat).side;
  const opponents = cast.filter(({ side }) => side !== null && side !== ownSide);
  const isTwoSided = distinct(opponents.map(({ side }) => side)).length === 1;
  const returns = cast.map((part, other) => {
    if (other === seat || rules.kind === 'cooperative') return rules.minReturn;
    return isTwoSided && opponents.includes(part) ? -rules.minReturn / opponents.length : 0;
  });
  return { returns, reason: `Seat ${seat} ${PHRASES[reason]}.` };
}

/** Both seats of a game for two have forfeited one simultaneous move, which is a tie. */
export function mutualOutcome(forfeits: readonly Forfeit[]): Outcome {
  const faults = forfeits.map(({ seat, reason }) => `Seat ${seat} ${PHRASES[reason]}`);
  return { returns: [0, 0], reason: `${faults.join(', and ')}, so it is a tie.` };
}
