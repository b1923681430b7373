import type { Message } from '../../games/core/events';
import type { Game } from '../../games/core/game';
import type { Policy, Question } from '../agent';
import { conversation, type Strategy } from './conversation';
import { ceilingOf } from './forecast';
import type { ChatMessage } from './providers/complete';
import type { Model } from './providers/model';
import { joinThoughts, readReply, takesWholeReply, type ModelAnswer } from './reply';
import { treeOfThought, type Ask } from './tree-of-thought';

/** An answer in such a reply may be a draft, so none is taken from it. */
const REASONS = {
  truncated: 'The reply was cut off at the length limit. Be briefer.',
  declined: 'The reply declined to answer, or was filtered.',
};

/** Each question is one attempt. */
export function modelPolicy(model: Model, strategy: Strategy, game: Game): Policy {
  return async (question) => {
    const { view, spend } = question;
    const ask = asking(model, question);
    const messages = conversation(game, question, strategy);
    const isTree = strategy.prompt === 'tot';
    const attempt = (): Promise<ModelAnswer> =>
      isTree ? treeOfThought(game, view, messages, ask) : ask(messages, game.legalActions(view));
    // The whole attempt at once: one that the budget stopped half way would be paid for, and never stored.
    return spend?.(ceilingOf(model, messages, isTree), attempt) ?? attempt();
  };
}

export function asking(model: Model, { signal, onText }: Question): Ask {
  let isStreaming = false;
  return async (messages, legal) => {
    // The client library takes 0.3 s to load, which only a match with a model should pay.
    const { complete } = await import('./providers/complete.js');
    const chat = await Promise.all(messages.map(withPng));
    // Of several calls at once, only one is shown.
    const isShown = !isStreaming;
    isStreaming = true;
    const {
      text,
      reasoning: sentApart,
      ending,
      measures,
      tokens,
    } = await complete(model, chat, { signal, onText: isShown ? onText : undefined });
    if (isShown) isStreaming = false;
    const answer = readReply(text, legal);
    const reasoning = joinThoughts([sentApart, answer.call.reasoning ?? '']);
    const completion = sentApart ? tokens?.spelling : answer.call.completion;
    const call = {
      messages,
      reply: answer.call.reply,
      ...(reasoning && { reasoning }),
      ...(completion && { completion }),
      ...measures,
      ...tokens?.sampling,
    };
    // Where the whole reply is the action, one that was cut off is a poor move, and not a fault.
    return ending === 'complete' || takesWholeReply(legal)
      ? { ...answer, call }
      : { fault: ending, reason: REASONS[ending], call };
  };
}

async function withPng({ role, content, drawing }: Message): Promise<ChatMessage> {
  if (!drawing) return { role, content };
  const { toPng } = await import('./png.js');
  return { role, content, png: await toPng(drawing) };
}
