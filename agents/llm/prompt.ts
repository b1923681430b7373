import type { Message, RefusalEvent } from '../../games/core/events';
import { isFreeText, type Game, type Seat } from '../../games/core/game';

/** A reply that ran to the end of the context would otherwise leave no room for another attempt. */
const MAX_RECALLED_LENGTH = 2_000;

/** The tags are empty and come last, so echoing a prompt is no move, even if a player's talk holds an answer. */
const HOW_TO_ANSWER =
  'You may reason first. End your reply with one action, and nothing else, inside <answer></answer> tags.';

/** All that a model needs for one turn, with no chat history. */
export function promptFor(game: Game, seat: Seat, view: unknown): string {
  const legal = game.legalActions(view);
  return [
    `You are playing ${game.definition.title}, in seat ${seat}. Play for the best result you can get.`,
    `# Rules\n${game.prose}`,
    `# Situation\n${game.describe(view)}`,
    isFreeText(legal) ? `# Action format\n${legal.format}` : `# Legal actions\n${legal.join('\n')}`,
    `# Your answer\n${HOW_TO_ANSWER}`,
  ].join('\n\n');
}

/** The prompt, then each failed attempt at this turn and why it failed. */
export function conversation(prompt: string, refusals: readonly RefusalEvent[]): Message[] {
  return [
    { role: 'user', content: prompt },
    ...refusals.flatMap(({ call, action, reason }): Message[] => [
      { role: 'assistant', content: recall(call?.reply ?? action ?? '') },
      { role: 'user', content: `That reply was refused. ${reason}\n\nTry again. ${HOW_TO_ANSWER}` },
    ]),
  ];
}

function recall(reply: string): string {
  // Some providers refuse a blank message.
  if (!reply.trim()) return '(no reply)';
  if (reply.length <= MAX_RECALLED_LENGTH) return reply;
  // A cut through a surrogate pair would not be valid Unicode.
  return `…${reply.slice(-MAX_RECALLED_LENGTH).replace(/^[\udc00-\udfff]/, '')}`;
}
