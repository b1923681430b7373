import { setTimeout as sleep } from 'node:timers/promises';
import { streamText, type LanguageModel } from 'ai';
import type { Message } from '../../games/core/events';
import type { Endpoint } from './endpoint';
import { MAX_REPLY_LENGTH } from './reply';
import { diagnose, waitMs } from './trouble';

export interface Model {
  /** `provider/name`. */
  readonly id: string;
  readonly name: string;
  readonly endpoint: Endpoint;
  readonly temperature?: number;
  readonly maxTokens?: number;
}

export interface Completion {
  readonly text: string;
  /** What the server sent apart from the text. */
  readonly reasoning: string;
  readonly ending: 'complete' | 'truncated' | 'declined';
  readonly measures: {
    readonly latencyMs: number;
    readonly inputTokens?: number;
    readonly outputTokens?: number;
  };
}

/** One reply, through passing trouble. It throws an AgentFailure, or the signal's reason once that fires. */
export async function complete(model: Model, messages: Message[], signal: AbortSignal): Promise<Completion> {
  const { endpoint } = model;
  const client = await endpoint.open(model.name);
  for (let retriesMade = 0; ; retriesMade++) {
    try {
      return await endpoint.slots.run(signal, () => stream(client, model, messages, signal));
    } catch (error) {
      signal.throwIfAborted();
      const trouble = diagnose(error, model.id, endpoint);
      const delay = waitMs(trouble, retriesMade);
      if (delay === undefined || retriesMade >= endpoint.retries) throw trouble;
      await sleep(delay, undefined, { signal }).catch(() => signal.throwIfAborted());
    }
  }
}

/** Streamed, because Node's fetch gives up on a server that is silent for five minutes. */
async function stream(
  client: LanguageModel,
  { temperature, maxTokens }: Model,
  messages: Message[],
  signal: AbortSignal,
): Promise<Completion> {
  const startedAt = performance.now();
  const hangUp = new AbortController();
  const { fullStream } = streamText({
    model: client,
    messages,
    temperature,
    maxOutputTokens: maxTokens,
    maxRetries: 0,
    abortSignal: AbortSignal.any([signal, hangUp.signal]),
    // Errors also arrive in the stream. By default they would be printed, request and all.
    onError: () => undefined,
  });
  let text = '';
  let reasoning = '';
  const ended = (ending: Completion['ending'], tokens = {}): Completion => {
    const latencyMs = Math.round(performance.now() - startedAt);
    return { text, reasoning, ending, measures: { ...tokens, latencyMs } };
  };
  try {
    for await (const part of fullStream) {
      if (part.type === 'error') throw part.error;
      if (part.type === 'text-delta') text += part.text;
      if (part.type === 'reasoning-delta') reasoning += part.text;
      if (text.length + reasoning.length > MAX_REPLY_LENGTH) return ended('truncated');
      if (part.type !== 'finish') continue;
      if (part.rawFinishReason === 'error' || part.rawFinishReason === 'abort') break;
      // The library reports a count that the server left out as 0.
      const { inputTokens, outputTokens } = part.totalUsage;
      const tokens = { ...(inputTokens && { inputTokens }), ...(outputTokens && { outputTokens }) };
      if (part.finishReason === 'content-filter') return ended('declined', tokens);
      return ended(part.finishReason === 'length' ? 'truncated' : 'complete', tokens);
    }
    throw new Error('The server broke off the reply.');
  } finally {
    hangUp.abort();
  }
}
