import { UNPRINTABLE } from '../core/actions';
import { choose } from '../core/chance';
import type { Action, FreeText } from '../core/game';
import { guessOf, isTalking, messageIn, SAY, toAct, type View } from './rules';

export const MAX_MESSAGE_LENGTH = 200;

const SMALL_TALK = ['Both sound possible.', 'This is a close one.', 'Take your time.', 'Who can say?'];

const MESSAGE: FreeText = {
  format:
    `Write "say" and then your message, on one line of at most ${MAX_MESSAGE_LENGTH} characters. ` +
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
  if (!/^say( |$)/i.test(action)) return 'The talk is not over. Write "say" and then your message.';
  const { length } = [...messageIn(action)];
  if (length === 0) return 'Write a message after "say".';
  return length > MAX_MESSAGE_LENGTH
    ? `A message has at most ${MAX_MESSAGE_LENGTH} characters, and yours has ${length}.`
    : undefined;
}
