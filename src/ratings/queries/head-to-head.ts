import type { HeadToHead } from '../../../agents/protocol/ratings';
import { odds } from '../../../agents/protocol/standings';
import { InputError, quote } from '../../../games/core/errors';
import { type Evidence, REVERSED, rounded } from '../evidence';
import { AcrossDeals } from '../scores';
import { playerNamed } from './anchor';
import type { Fitted } from './standings';

export function headToHead({ evidence, ratings }: Fitted, a: string, b: string): HeadToHead {
  if (a === b) throw new InputError('bad_request', `Both players are ${quote(a)}. Name two different ones.`);
  const [one, other] = [playerNamed(ratings, a), playerNamed(ratings, b)];
  const chances =
    one.group === other.group ? { ...odds(ratings, one, other), loss: odds(ratings, other, one).win } : null;
  return { a, b, record: recordOf(evidence, a, b), chances, notes: ratings.notes };
}

function recordOf({ games }: Evidence, a: string, b: string): HeadToHead['record'] {
  const total = { win: 0, tie: 0, loss: 0 };
  for (const { comparisons, scorelines } of games) {
    const theirs = scorelines.filter(({ scores }) => scores.some(({ name }) => name === a || name === b));
    for (const { first, second, verdict, weight } of comparisons.concat(
      new AcrossDeals(theirs).comparisons(),
    )) {
      if (first === a && second === b) total[verdict] += weight;
      if (first === b && second === a) total[REVERSED[verdict]] += weight;
    }
  }
  return { wins: rounded(total.win), ties: rounded(total.tie), losses: rounded(total.loss) };
}
