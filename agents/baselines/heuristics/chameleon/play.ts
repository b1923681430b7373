import { voteFor } from '../../../../games/chameleon/rules';
import { otherSeats, type View, type You } from '../../../../games/chameleon/view';
import { choose, type Chance } from '../../../../games/core/chance';
import type { Action, FreeText } from '../../../../games/core/game';
import { sum } from '../../../../games/core/lists';
import { SAY } from '../../../../games/core/talk';
import { maxima } from '../../../solvers/maxima';
import { findNoun, fit, LEAD_INS, nouns, termsOf, type Noun } from './lexicon';

/** An untold seat's trust in its own word, where a description that fits perfectly counts 1. */
const OWN_WORD_WEIGHT = 1;

/** Says something true of the civilians' word, as far as it can tell which that is. */
export function speak(view: View, you: You, legal: FreeText, chance: Chance): Action {
  const clues = civiliansNoun(view, you, chance)?.clues ?? [];
  const echoes = LEAD_INS.flatMap((leadIn) =>
    clues.map((clue) => `${leadIn}: ${clue.charAt(0).toLowerCase()}${clue.slice(1)}`),
  );
  const actions = [...clues, ...echoes].map((text) => SAY + text);
  return actions.find((action) => legal.check(action) === undefined) ?? legal.random(chance);
}

/** Votes for the seat whose talk fits the civilians' word worst. A chameleon thereby joins the likeliest accusers. */
export function vote(view: View, you: You, chance: Chance): Action {
  const noun = civiliansNoun(view, you, chance);
  const suspects = maxima(otherSeats(view.players, you.seat), (suspect) => {
    const said = view.talk.filter(({ seat }) => seat === suspect);
    return noun ? -sum(said.map(({ text }) => fit(termsOf(text), noun))) : 0;
  });
  return voteFor(choose(suspects, chance));
}

/** A civilian knows it. Anyone else, and anyone with a word outside the lexicon, guesses from the others' talk. */
function civiliansNoun({ talk }: View, you: You, chance: Chance): Noun | undefined {
  const own = findNoun(you.word);
  if (own && you.role === 'civilian') return own;
  const heard = talk.filter(({ seat }) => seat !== you.seat).map(({ text }) => termsOf(text));
  const ownTerms = [...(own?.terms ?? [])];
  // The two words are related, so likeness to one's own word is evidence too.
  const evidence = (noun: Noun): number =>
    sum(heard.map((terms) => fit(terms, noun))) + (noun === own ? OWN_WORD_WEIGHT : fit(ownTerms, noun));
  const candidates = nouns.filter((noun) => noun !== own || you.role === null);
  const guess = choose(maxima(candidates, evidence), chance);
  return evidence(guess) > 0 ? guess : undefined;
}
