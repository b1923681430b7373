import { chameleon as definition } from '../../../../games/chameleon';
import { randomAction } from '../../../../games/core/actions';
import { fastChance, toSeed } from '../../../../games/core/chance';
import { at, range } from '../../../../games/core/lists';
import { advance, drawInstance, judge, seededSetup, startMatch, viewOf } from '../../../../games/core/match';
import type { Policy } from '../../../agent';
import { chameleonHeuristic } from '.';

type Player = 'heuristic' | 'random';

/** The share of seeded matches that the chameleon wins. An illegal move throws. */
export async function chameleonWinRate(
  options: object,
  players: { chameleon: Player; civilian: Player },
  matches: number,
  pairs?: readonly unknown[],
): Promise<number> {
  const game = { ...definition.rules(definition.options.parse(options)), spec: definition.id, definition };
  const policies: Record<Player, Policy> = {
    heuristic: chameleonHeuristic(game),
    random: ({ view, chance }) => ({ action: randomAction(game.legalActions(view), chance) }),
  };
  const chance = fastChance(toSeed('players'));
  const { signal } = new AbortController();
  let wins = 0;
  for (const seed of range(matches).map(toSeed)) {
    let match = startMatch(seededSetup(game, seed, drawInstance(game, seed, pairs)));
    const chameleon = match.cast.findIndex(({ role }) => role === 'chameleon');
    while (!match.ending) {
      const turn = at(match.turns, 0);
      const policy = policies[turn.seat === chameleon ? players.chameleon : players.civilian];
      const answer = await policy({ ...turn, view: viewOf(match, turn.seat), chance, signal });
      const event = judge(match, turn, answer);
      if (event.type === 'refusal') throw new Error(event.reason);
      match = advance(match, event);
    }
    if (match.ending.returns?.[chameleon] === 1) wins++;
  }
  return wins / matches;
}
