import { loadGame } from '../catalogue';
import { resolveAction } from '../core/actions';
import { fastChance, toSeed } from '../core/chance';
import { marksOf } from './marks';
import { wordsOf } from './words';

function play(spec: string, secret: string, guesses: string[]) {
  const game = loadGame(spec);
  const chance = fastChance(toSeed(0));
  const state = guesses.reduce<unknown>((now, guess) => game.apply(now, 0, guess, chance), {
    secret,
    clues: [],
  });
  const view = game.view(state, 0);
  return {
    text: game.describe(view),
    returns: game.outcome(state)?.returns,
    resolve: (action: string) => resolveAction(game, view, action),
  };
}

describe('the guessing games', () => {
  it.each([
    ['bell', 'lull', 'XXGG'],
    ['abbey', 'babes', 'YYGGX'],
    ['abide', 'speed', 'XXYXY'],
    ['erase', 'speed', 'YXYYX'],
    ['those', 'geese', 'XXXGG'],
  ])('marks repeated letters: %s guessed as %s', (secret, guess, marks) => {
    expect(marksOf(secret, guess)).toBe(marks);
  });

  it('counts each peg once', () => {
    expect(play('mastermind:level=1', '1 1 2 3', ['1 2 1 1', '4 4 4 4']).text).toBe(
      '1 2 1 1: 1 exact, 2 misplaced.\n4 4 4 4: 0 exact, 0 misplaced.\nGuesses left: 8.',
    );
  });

  it('compares numbers by value, and lets the last guess win', () => {
    expect(play('guess-the-number', '10', ['9']).text).toContain('9: the number is higher.');
    expect(play('guess-the-number', '7', ['1', '2', '3', '7']).returns).toEqual([1]);
    expect(play('guess-the-number', '7', ['1', '2', '3', '4'])).toMatchObject({
      returns: [0],
      text: expect.stringContaining('the number was 7'),
    });
  });

  it('takes any letters in any case as a word, and nothing else', () => {
    const { resolve, returns } = play('wordle', 'abbey', ['QQQQQ']);
    expect([returns, 'action' in resolve('zzzzz')]).toEqual([undefined, true]);
    for (const guess of ['abbe', 'abbeys', 'ab1ey', 'abbéy']) expect(resolve(guess)).toHaveProperty('reason');
    expect(play('wordle', 'abbey', ['ABBEY']).returns).toEqual([1]);
  });

  it('costs a life only for a wrong letter, and refuses a repeated one', () => {
    const { text, resolve } = play('hangman:level=2', 'abbey', [...'bz']);
    expect(text).toBe('Word: _ b b _ _\nNot in the word: z.\nLives left: 5.');
    expect(resolve('b')).toEqual({ reason: expect.stringContaining('tried b already') });
    expect(play('hangman:level=2', 'abbey', [...'cdfghabey']).returns).toEqual([1]);
    expect(play('hangman:level=2', 'abbey', [...'cdfghi']).returns).toEqual([0]);
  });

  it.each([4, 5, 6, 7])('has hundreds of words of %i letters', (length) => {
    const words = wordsOf(length);
    expect(new Set(words).size).toBeGreaterThan(900);
    expect(words.filter((word) => word.length !== length || /[^a-z]/.test(word))).toEqual([]);
  });
});
