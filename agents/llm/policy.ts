import type { Game } from '../../games/core/game';
import type { Policy } from '../agent';
import type { Model } from './complete';
import { conversation, promptFor } from './prompt';
import { joinThoughts, readReply } from './reply';

/** An answer in such a reply may be a draft, so none is taken from it. */
const REASONS = {
  truncated: 'The reply was cut off at the length limit. Be briefer.',
  declined: 'The reply declined to answer, or was filtered.',
};

/** Each question is one attempt, and one completed call. */
export function modelPolicy(model: Model, game: Game): Policy {
  return async ({ seat, view, refusals, signal }) => {
    // The client library takes 0.3 s to load, which only a match with a model should pay.
    const { complete } = await import('./complete.js');
    const messages = conversation(promptFor(game, seat, view), refusals);
    const { text, reasoning: sentApart, ending, measures } = await complete(model, messages, signal);
    const answer = readReply(text, game.legalActions(view));
    const reasoning = joinThoughts([sentApart, answer.call.reasoning ?? '']);
    const call = { messages, reply: answer.call.reply, ...(reasoning && { reasoning }), ...measures };
    return ending === 'complete' ? { ...answer, call } : { fault: ending, reason: REASONS[ending], call };
  };
}
