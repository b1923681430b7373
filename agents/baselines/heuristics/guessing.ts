import type { Action } from '../../../games/core/game';
import { at, sum } from '../../../games/core/lists';
import type { GuessingDefinition } from '../../../games/guessing';
import { candidates, type GuessingView, type Riddle } from '../../../games/guessing/rules';
import { type RuleOfThumb, searching } from '../rule-of-thumb';

const MAX_GUESSES_TRIED = 60;
const MAX_SECRETS_TRIED = 250;

/** `pick` gets the secrets that fit every reply so far. */
function guessing(pick: (secrets: string[], riddle: Riddle, view: GuessingView) => Action): RuleOfThumb {
  return ({ definition, options }) => {
    const riddle = (definition as GuessingDefinition).riddle(options);
    return (question) => {
      const view = question.view as GuessingView;
      return { action: pick(candidates(riddle, view.clues), riddle, view) };
    };
  };
}

/** The possible secret whose reply is expected to leave the fewest others. */
function bestSplitter(secrets: string[], riddle: Riddle): Action {
  const sample = thinned(secrets, MAX_SECRETS_TRIED);
  return least(thinned(secrets, MAX_GUESSES_TRIED), (guess) => {
    const counts = new Map<string, number>();
    for (const reply of sample.map((secret) => riddle.reply(secret, guess)))
      counts.set(reply, (counts.get(reply) ?? 0) + 1);
    return sum([...counts.values()].map((count) => count ** 2));
  });
}

function likeliestLetter(words: string[], { actions = [] }: Riddle, { clues }: GuessingView): Action {
  const untried = actions.filter((letter) => !clues.some(({ guess }) => guess === letter));
  return least(untried, (letter) => -words.filter((word) => word.includes(letter)).length);
}

function thinned(items: string[], most: number): string[] {
  const step = Math.ceil(items.length / most);
  return items.filter((_, index) => index % step === 0);
}

function least(actions: Action[], costOf: (action: Action) => number): Action {
  const costs = actions.map(costOf);
  return at(actions, costs.indexOf(Math.min(...costs)));
}

export const guessingHeuristics: Readonly<Record<string, RuleOfThumb>> = {
  'guess-the-number': guessing((numbers) => at(numbers, numbers.length >> 1)),
  mastermind: searching(guessing(bestSplitter)),
  wordle: searching(guessing(bestSplitter)),
  hangman: guessing(likeliestLetter),
};
