import { conversation } from '../../../agents/llm/conversation';
import { writeReply } from '../../../agents/llm/reply';
import { fastChance } from '../../../games/core/chance';
import type { Message } from '../../../games/core/events';
import { viewOf } from '../../../games/core/match';
import type { Decision } from './plays';

/** The rest of a question, which a plain prompt makes no use of. */
const UNUSED = { history: () => [], chance: fastChance('0'.repeat(64)), signal: AbortSignal.abort() };

/** What was sent to the model, or else what a model would have been sent. */
export function promptOf(decision: Decision): readonly Message[] {
  return decision.event.call?.messages ?? plainPrompt(decision);
}

/** For imitation: text alone, and without the turn's refused replies, which a trainer would learn too. */
export function cleanPromptOf(decision: Decision): readonly Message[] {
  const sent = decision.event.call?.messages;
  if (!sent || sent.some(({ drawing }) => drawing)) return plainPrompt({ ...decision, refusals: [] });
  return sent.slice(0, sent.length - 2 * decision.refusals.length);
}

/** What the model wrote, or else the action as a model would have given it. */
export function replyOf({ completion, before, event: { action, seat } }: Decision): string {
  if (completion !== undefined || action === undefined) return completion ?? '';
  return writeReply(action, before.setup.game.legalActions(viewOf(before, seat)));
}

export function textOf({ role, content }: Message): Omit<Message, 'drawing'> {
  return { role, content };
}

/** The PNG that went with a message, as a data URL. Empty if none did. */
export async function pictureOf({ drawing }: Message): Promise<string> {
  if (!drawing) return '';
  const { toPng } = await import('../../../agents/llm/png.js');
  return `data:image/png;base64,${Buffer.from(await toPng(drawing)).toString('base64')}`;
}

function plainPrompt({ before, event: { seat }, refusals }: Decision): Message[] {
  const question = { seat, view: viewOf(before, seat), refusals, ...UNUSED };
  return conversation(before.setup.game, question, { prompt: 'plain', history: 'off' });
}
