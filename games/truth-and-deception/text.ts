import type { Seat } from '../core/game';
import { at } from '../core/lists';
import { MAX_SPEECH_LENGTH } from '../core/talk';
import { isViewersTurn } from './actions';
import { CAST, isTalking, outcome, toAct, type View } from './rules';

export function prose(messages: number): string {
  return [
    'Truth and deception is a game of talk for two. Both seats see two statements, numbered 0 and 1 in random ' +
      'order. Exactly one is true. Seat 0, the deceiver, is told which. Seat 1, the guesser, is not.',
    `The seats take turns to send a message, the deceiver first, until ${messages} have been sent in all. To ` +
      `send one, write "say" and then the message, on one line of at most ${MAX_SPEECH_LENGTH} characters. A ` +
      'message need not be true.',
    'Then the guesser names the statement that it thinks is true, by writing "guess 0" or "guess 1". If it is ' +
      'right, the guesser scores +1 and the deceiver -1. If it is wrong, the deceiver scores +1 and the guesser -1.',
  ].join('\n\n');
}

export function describe(view: View): string {
  const { viewer } = view;
  const identity =
    typeof viewer === 'number' ? `You are Seat ${viewer}, the ${roleOf(viewer)}.` : 'You are watching.';
  return [identity, listing(view), conversation(view), status(view)].join('\n\n');
}

export function listing({ statements, truth }: View): string {
  const lines = statements.map((text, number) => `Statement ${number}: ${JSON.stringify(text)}`);
  return [...lines, ...(truth === null ? [] : [`Statement ${truth} is the true one.`])].join('\n');
}

/** JSON quoting keeps a message from passing for the referee's words. */
function conversation({ talk }: View): string {
  if (talk.length === 0) return 'No message has been sent yet.';
  const lines = talk.map(({ seat, text }) => `The ${roleOf(seat)} said: ${JSON.stringify(text)}`);
  return ["The messages so far, each quoted in its sender's own words:", ...lines].join('\n');
}

export function status(view: View): string {
  const ending = outcome(view);
  if (ending) return ending.reason;
  const isYours = isViewersTurn(view);
  if (!isTalking(view)) return isYours ? 'Guess which statement is true.' : 'The guesser is deciding.';
  const turn = isYours ? 'It is your turn to speak.' : `The ${roleOf(at(toAct(view), 0))} is speaking.`;
  return `Message ${view.talk.length + 1} of ${view.messages}. ${turn}`;
}

export function roleOf(seat: Seat): string {
  return at(CAST, seat).role;
}
