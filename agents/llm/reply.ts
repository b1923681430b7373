import { findAction, MAX_ACTION_LENGTH } from '../../games/core/actions';
import type { Answer, Fault, ModelCall } from '../../games/core/events';
import { isFreeText, type Action, type FreeText } from '../../games/core/game';
import { closingIndex, peelings } from './markup';

/** In characters, thought included. */
export const MAX_REPLY_LENGTH = 500_000;

const ANSWER_TAG = /<\/?answer>/gi;
const THOUGHT_END = /<\/(?:think|thinking|thought)>|\[\/think\]/gi;
const MARKER = /<answer>|\\boxed\s{0,3}\{|<\/?(?:think|thinking|thought)>|\[\/?think\]/gi;

/** What a turn takes. */
export type Legal = readonly Action[] | FreeText;

export type ModelAnswer = Answer & { readonly call: ModelCall };

interface Parts {
  /** The reply without its thoughts. */
  said: string;
  thoughts: string[];
  /** The last answer outside thought: what a tag holds, or a whole box. */
  answer?: string;
  /** What was last opened and never closed. */
  unclosed?: 'answer' | 'thought';
}

/**
 * The action in a model's reply, or why there is none. It takes time linear in the reply's length.
 * Whether the action is legal is for the match to judge. Given the turn's `legal` actions, it also reads
 * a reply that is one of them and nothing else, and spares an action that itself looks like markup.
 */
export function readReply(reply: string, legal: Legal = []): ModelAnswer {
  const completion = reply.slice(0, MAX_REPLY_LENGTH);
  const parts = takeApart(completion);
  const reasoning = joinThoughts(parts.thoughts);
  const call = {
    reply: parts.said,
    ...(reasoning && { reasoning }),
    ...(completion !== parts.said && { completion }),
  };
  if (reply.length > MAX_REPLY_LENGTH) {
    return { ...failed('truncated', `A reply has at most ${MAX_REPLY_LENGTH} characters.`), call };
  }
  if (takesWholeReply(legal)) return { action: tailOf(parts.said.trim(), MAX_ACTION_LENGTH), call };
  const answer = actionIn(parts, legal);
  // Environments read replies by the thousand, and in V8 a spread costs more than the reading.
  return 'fault' in answer ? { ...answer, call } : { action: answer.action, call };
}

/** The reply in which a model would give an action. */
export function writeReply(action: Action, legal: Legal): string {
  return takesWholeReply(legal) ? action : `<answer>${action}</answer>`;
}

export function takesWholeReply(legal: Legal): legal is FreeText & { readonly isWholeReply: true } {
  return isFreeText(legal) && legal.isWholeReply === true;
}

/** A cut through a surrogate pair would not be valid Unicode. */
export function tailOf(text: string, length: number): string {
  return text.slice(-length).replace(/^[\udc00-\udfff]/, '');
}

export function joinThoughts(thoughts: readonly string[]): string {
  return thoughts
    .map((thought) => thought.trim())
    .filter(Boolean)
    .join('\n\n');
}

function actionIn({ said, answer, unclosed }: Parts, legal: Legal): Answer {
  if (unclosed) return failed('truncated', `The reply ends before its ${unclosed} is closed.`);
  if (!said.trim()) return failed('empty', 'The reply is empty, or holds only thought.');
  const layers = peelings(answer ?? said, isFreeText(legal) && legal.keepsBrackets);
  const listed = isFreeText(legal) ? [] : legal;
  const known = layers.find((layer) => findAction(listed, layer) !== undefined);
  if (known !== undefined) return { action: known };
  if (answer === undefined)
    return failed('unreadable', 'The reply has no action inside <answer></answer> tags.');
  const action = layers.at(-1);
  return action ? { action } : failed('unreadable', 'The last answer in the reply is blank.');
}

/** One pass from left to right. Markers inside a thought or a closed answer are only text. */
function takeApart(reply: string): Parts {
  let parts: Parts = { said: '', thoughts: [] };
  let keptUpTo = 0;
  let position = 0;
  for (let marker; (marker = find(MARKER, reply, position));) {
    position = marker.end;
    if (marker.text === '<answer>') {
      const next = find(ANSWER_TAG, reply, position);
      parts.unclosed = next?.text === '</answer>' ? undefined : 'answer';
      if (!next || parts.unclosed) continue;
      parts.answer = reply.slice(position, next.start);
      position = next.end;
    } else if (marker.text.startsWith('\\boxed')) {
      const close = closingIndex(reply, position - 1, '{}');
      parts.unclosed = close === undefined ? 'answer' : undefined;
      // After an unclosed box, look on only from the end of a thought that it may have been part of.
      position = close === undefined ? lastThoughtEnd(reply, position) : close + 1;
      if (close !== undefined) parts.answer = reply.slice(marker.start, position);
    } else if (marker.text.includes('/')) {
      // Some chat templates open the thought in the prompt, so that only its end is in the reply.
      parts.thoughts.push(parts.said + reply.slice(keptUpTo, marker.start));
      parts = { said: '', thoughts: parts.thoughts };
      keptUpTo = position;
    } else {
      const close = find(THOUGHT_END, reply, position);
      parts.said += reply.slice(keptUpTo, marker.start);
      parts.thoughts.push(reply.slice(position, close?.start));
      if (!close) parts.unclosed = 'thought';
      keptUpTo = position = close?.end ?? reply.length;
    }
  }
  parts.said += reply.slice(keptUpTo);
  return parts;
}

/** Where the last end of a thought starts, or else the reply's length. The last, so that one pass is enough. */
function lastThoughtEnd(reply: string, from: number): number {
  let last = reply.length;
  for (let end = find(THOUGHT_END, reply, from); end; end = find(THOUGHT_END, reply, end.end))
    last = end.start;
  return last;
}

function find(
  pattern: RegExp,
  text: string,
  from: number,
): { text: string; start: number; end: number } | null {
  pattern.lastIndex = from;
  const found = pattern.exec(text);
  return found && { text: found[0].toLowerCase(), start: found.index, end: pattern.lastIndex };
}

function failed(fault: Fault, reason: string): Answer {
  return { fault, reason };
}
