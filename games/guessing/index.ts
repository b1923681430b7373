import type { GameDefinition } from '../core/game';
import { presetOptions, type PresetOptions } from '../core/presets';
import { hangmanRiddle } from './hangman';
import { mastermindRiddle } from './mastermind';
import { numberRiddle } from './number';
import { type Riddle, rulesOf } from './rules';
import { wordleRiddle } from './wordle';
import { WORD_LENGTHS } from './words';

export interface GuessingDefinition extends GameDefinition {
  riddle(options: Readonly<Record<string, unknown>>): Riddle;
}

function defineGuessing<Settings>(
  about: Pick<GameDefinition, 'id' | 'title' | 'summary'>,
  { options, settingsOf }: PresetOptions<Settings>,
  riddleOf: (settings: Settings) => Riddle,
): GuessingDefinition {
  const riddle: GuessingDefinition['riddle'] = (chosen) => riddleOf(settingsOf(chosen));
  return {
    ...about,
    group: 'Word and number games',
    version: 1,
    options,
    riddle,
    rules: (chosen) => rulesOf(riddle(chosen)),
  };
}

const GUESSES = { description: 'Guesses allowed', min: 2, max: 12 };
const LETTERS = { description: 'Letters in the word', ...WORD_LENGTHS };

export const guessingGames: readonly GameDefinition[] = [
  defineGuessing(
    {
      id: 'guess-the-number',
      title: 'Guess the Number',
      summary: 'Find a secret number from hints of higher and lower.',
    },
    presetOptions({
      max: { description: 'The highest number', min: 2, max: 1000, presets: [10, 50, 1000] },
      guesses: { ...GUESSES, presets: [4, 7, 10] },
    }),
    numberRiddle,
  ),
  defineGuessing(
    {
      id: 'mastermind',
      title: 'Mastermind',
      summary: 'Break a code of coloured pegs from counts of exact and misplaced ones.',
    },
    presetOptions({
      length: { description: 'Pegs in the code', min: 2, max: 5, presets: [3, 4, 4] },
      colours: { description: 'Colours', min: 2, max: 6, presets: [4, 6, 6] },
      guesses: { ...GUESSES, presets: [8, 10, 6] },
    }),
    mastermindRiddle,
  ),
  defineGuessing(
    {
      id: 'wordle',
      title: 'Wordle',
      summary: 'Find a secret word from the marks on the letters of each guess.',
    },
    presetOptions({
      length: { ...LETTERS, presets: [5, 6, 7] },
      guesses: { ...GUESSES, presets: [6, 5, 4] },
    }),
    wordleRiddle,
  ),
  defineGuessing(
    {
      id: 'hangman',
      title: 'Hangman',
      summary: 'Uncover a secret word letter by letter before your lives run out.',
    },
    presetOptions({
      length: { ...LETTERS, presets: [7, 6, 5] },
      lives: { description: 'Wrong letters that lose the game', min: 2, max: 12, presets: [10, 8, 6] },
    }),
    hangmanRiddle,
  ),
];
