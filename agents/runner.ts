import { deriveSeed, fastChance, type Seed } from '../games/core/chance';
import { InputError, messageOf } from '../games/core/errors';
import type { Answer } from '../games/core/events';
import type { Game, Part, Seat } from '../games/core/game';
import { at, distinct } from '../games/core/lists';
import { advance, judge, startMatch, viewOf, type Match, type Turn } from '../games/core/match';
import { AgentFailure, type PastTurn, type Policy, type Question } from './agent';

/** One attempt at a turn. The agent's chance follows from the seed, so a resumed match plays on alike. */
export async function ask(
  policy: Policy,
  match: Match,
  { number, seat, refusals }: Turn,
  { seed, ...live }: { seed: Seed } & Pick<Question, 'signal' | 'onText' | 'spend'>,
): Promise<Answer> {
  const chance = fastChance(deriveSeed(seed, 'agent', number, refusals.length));
  return policy({
    seat,
    view: viewOf(match, seat),
    refusals,
    history: () => historyOf(match, seat),
    chance,
    ...live,
  });
}

/** Few agents ask for it, so it is replayed and not kept. */
function historyOf({ setup, moves }: Match, seat: Seat): PastTurn[] {
  const history: PastTurn[] = [];
  let match = startMatch(setup);
  for (const move of moves) {
    if (move.seat === seat)
      history.push({ view: viewOf(match, seat), action: move.action, reply: move.reply });
    match = advance(match, { type: 'move', ...move });
  }
  return history;
}

/** Plays a match to its end in this process. A failure voids it, unless the operator must act first. */
export async function playOut(start: Match, policies: readonly Policy[], seed: Seed): Promise<Match> {
  const { signal } = new AbortController();
  let match = start;
  try {
    while (!match.ending) {
      const turn = at(match.turns, 0);
      const answer = await ask(at(policies, turn.seat), match, turn, { seed, signal });
      match = advance(match, judge(match, turn, answer));
    }
    return match;
  } catch (error) {
    if (error instanceof AgentFailure && error.scope === 'setup') throw error;
    return advance(match, { type: 'void', reason: messageOf(error) });
  }
}

/** Who takes each seat, given one entrant for each seat, or else one for each side. */
export function fillSeats<Entrant>(
  game: Game,
  cast: readonly Part[],
  entrants: readonly Entrant[],
): Entrant[] {
  if (entrants.length === game.seats) return [...entrants];
  const sides = distinct(cast.map(({ side }) => side)).sort(
    (one, other) => (one ?? Infinity) - (other ?? Infinity),
  );
  if (entrants.length === sides.length) return cast.map(({ side }) => at(entrants, sides.indexOf(side)));
  const bySide = sides.length < game.seats ? `, or ${sides.length}, one for each side` : '';
  throw new InputError(
    'bad_seats',
    `${game.spec} needs ${game.seats} agents, one for each seat${bySide}. You gave ${entrants.length}.`,
  );
}
