import { pairs } from '../../../../games/chameleon/pair';
import { mean } from '../../../../games/core/lists';
import type { Match } from '../../../../games/core/match';
import type { Policy } from '../../../agent';
import { playSeeds, policyAt } from '../../play.fixture';
import { findNoun } from './lexicon';

/** The share of matches that the chameleon wins against the heuristic. No move may be refused. */
async function winRate(spec: string, chameleon: string, count: number, list?: unknown[]) {
  const seatOf = ({ cast }: Match) => cast.findIndex(({ role }) => role === 'chameleon');
  const strictly = (agent: string): Policy => {
    const policy = policyAt(spec, agent);
    return (question) => (expect(question.refusals).toEqual([]), policy(question));
  };
  const lineup = (start: Match) =>
    start.cast.map((_, seat) => strictly(seat === seatOf(start) ? chameleon : 'heuristic'));
  const matches = await playSeeds(spec, count, lineup, list);
  return mean(matches.map((match) => Number(match.ending!.returns![seatOf(match)] === 1)));
}

describe('the Chameleon heuristic', () => {
  it('catches a random chameleon far more often than the one time in four of random votes', async () => {
    expect(await winRate('chameleon', 'random', 60)).toBeLessThan(0.1);
  });

  it('escapes the same civilians far more often than a random chameleon', async () => {
    expect(await winRate('chameleon', 'heuristic', 60)).toBeGreaterThan(0.25);
  });

  it.each(['chameleon:told=off', 'chameleon:players=8,rounds=5'])(
    'plays %s legally, with any words',
    async (spec) => {
      await expect(winRate(spec, 'heuristic', 1)).resolves.toBeDefined();
      await expect(
        winRate(spec, 'heuristic', 1, [{ word: 'kind', related: 'constructor' }]),
      ).resolves.toBeDefined();
    },
  );

  it('has something to say of every built-in word', () => {
    const words = pairs.builtIn().flatMap(({ word, related }) => [word, related]);
    expect(words.filter((word) => !findNoun(word)?.clues.length)).toEqual([]);
  });
});
