import { UNPRINTABLE } from '../core/actions';
import { choose } from '../core/chance';
import type { Action, FreeText } from '../core/game';
import { isSay, MAX_SPEECH_LENGTH, SAY, speechIn, whyTooLong } from '../core/talk';
import { guessOf, isTalking, toAct, type View } from './rules';

const SMALL_TALK = ['Both sound possible.', 'This is a close one.', 'Take your time.', 'Who can say?'];

const MESSAGE: FreeText = {
  format:
    `Write "say" and then your message, on one line of at most ${MAX_SPEECH_LENGTH} characters. ` +
    'For example: say Which of the two would surprise you more?',
  prefix: SAY,
  check: checkMessage,
  random: (chance) => SAY + choose(SMALL_TALK, chance),
};

export function isViewersTurn(view: View): boolean {
  return toAct(view).some((seat) => seat === view.viewer);
}

export function legalActions(view: View): readonly Action[] | FreeText {
  if (!isViewersTurn(view)) return [];
  return isTalking(view) ? MESSAGE : view.statements.map((_, statement) => guessOf(statement));
}

export function whyIllegal(_: View, action: Action): string {
  return /^say\b/i.test(action)
    ? 'The talk is over, and it is time to guess.'
    : 'Write "guess" and then the number of the statement that you think is true.';
}

function checkMessage(action: Action): string | undefined {
  if (UNPRINTABLE.test(action)) return 'Write your message on one line, without control characters.';
  if (!isSay(action)) return 'The talk is not over. Write "say" and then your message.';
  const message = speechIn(action);
  return message ? whyTooLong('message', message) : 'Write a message after "say".';
}
