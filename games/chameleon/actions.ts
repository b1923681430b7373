import { UNPRINTABLE } from '../core/actions';
import { choose } from '../core/chance';
import type { Action, FreeText } from '../core/game';
import { isSay, MAX_SPEECH_LENGTH, SAY, speechIn, whyTooLong } from '../core/talk';
import { voteFor } from './rules';
import { otherSeats, type View } from './view';
import { fold, mentions } from './words';

// 80 remarks with no word common to all, so neither one's own word nor the longest talk can use them up.
const DEGREES = ['Quite', 'Rather', 'Fairly', 'Somewhat', 'Often', 'Mostly', 'Sometimes', 'Arguably'];
const QUALITIES = 'ordinary familiar useful pleasant interesting popular memorable handy simple noticeable';
const VAGUE_REMARKS = DEGREES.flatMap((degree) =>
  QUALITIES.split(' ').map((quality) => `${SAY}${degree} ${quality}.`),
);

export function legalActions({ players, phase, toAct, talk, you }: View): readonly Action[] | FreeText {
  if (!you || !toAct.includes(you.seat)) return [];
  if (phase === 'vote') return otherSeats(players, you.seat).map(voteFor);
  const check = (action: Action): string | undefined => checkDescription(action, you.word, talk);
  return {
    format:
      `Write "say" and then a description of your word, on one line of at most ${MAX_SPEECH_LENGTH} ` +
      'characters. For example: say You would notice if it were missing.',
    prefix: SAY,
    check,
    random(chance) {
      const remark = choose(VAGUE_REMARKS, chance);
      if (check(remark) === undefined) return remark;
      return choose(
        VAGUE_REMARKS.filter((other) => check(other) === undefined),
        chance,
      );
    },
  };
}

export function whyIllegal({ players, phase, you }: View, action: Action): string | undefined {
  if (phase !== 'vote' || !you) return undefined;
  if (/^say\b/i.test(action)) return 'The talk is over, and it is time to vote.';
  const digits = /^vote\s+(\d+)$/i.exec(action)?.[1];
  if (digits === undefined) return 'Write "vote" and then the number of a seat.';
  if (Number(digits) === you.seat) return 'You cannot vote for yourself.';
  return Number(digits) >= players ? `The seats are numbered from 0 to ${players - 1}.` : undefined;
}

/** It is never given the other word: to refuse that one would give it away. */
function checkDescription(action: Action, ownWord: string, talk: View['talk']): string | undefined {
  if (UNPRINTABLE.test(action)) return 'Write your description on one line, without control characters.';
  if (!isSay(action)) return 'It is your turn to speak. Write "say" and then your description.';
  const text = speechIn(action);
  const excess = whyTooLong('description', text);
  if (excess) return excess;
  const folded = fold(text);
  if (!folded) return 'A description needs at least one word after "say".';
  if (mentions(text, ownWord))
    return 'You may not say your own word, in any form. Describe it in other words.';
  const earlier = talk.find((speech) => fold(speech.text) === folded);
  return earlier && `Seat ${earlier.seat} has already given that description. Say something new.`;
}
