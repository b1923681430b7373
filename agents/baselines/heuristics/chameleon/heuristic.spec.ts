import { pairs } from '../../../../games/chameleon/pair';
import { findNoun } from './lexicon';
import { chameleonWinRate } from './play.fixture';

const SELF_PLAY = { chameleon: 'heuristic', civilian: 'heuristic' } as const;

describe('the Chameleon heuristic', () => {
  it('catches a random chameleon far more often than the one time in four of random votes', async () => {
    expect(await chameleonWinRate({}, { ...SELF_PLAY, chameleon: 'random' }, 60)).toBeLessThan(0.1);
  });

  it('escapes the same civilians far more often than a random chameleon', async () => {
    expect(await chameleonWinRate({}, SELF_PLAY, 60)).toBeGreaterThan(0.25);
  });

  it.each([{ told: 'off' }, { players: 8, rounds: 5 }])(
    'plays %j legally, with any words',
    async (options) => {
      await expect(chameleonWinRate(options, SELF_PLAY, 1)).resolves.toBeDefined();
      await expect(
        chameleonWinRate(options, SELF_PLAY, 1, [{ word: 'kind', related: 'constructor' }]),
      ).resolves.toBeDefined();
    },
  );

  it('has something to say of every built-in word', () => {
    const words = pairs.builtIn().flatMap(({ word, related }) => [word, related]);
    expect(words.filter((word) => !findNoun(word)?.clues.length)).toEqual([]);
  });
});
