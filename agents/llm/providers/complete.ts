import { setTimeout as sleep } from 'node:timers/promises';
import { streamText, type LanguageModel, type ModelMessage } from 'ai';
import { sum } from '../../../games/core/lists';
import { MAX_REPLY_LENGTH } from '../reply';
import { openClient } from './client';
import { spending, type Spending } from './cost';
import type { Model } from './model';
import { RedactedText } from './redacted';
import { TokenLog, tokenRequest, type Tokens } from './tokens';
import { diagnose, waitMs } from './trouble';
import { warnOfCutPrompt, warnOfIgnoredOptions } from './warnings';

/** Reasons to stop that are the server's doing, and not the model's. */
const BROKEN_OFF = ['error', 'abort', 'model_context_window_exceeded'];

export interface ChatMessage {
  readonly role: 'system' | 'user' | 'assistant';
  readonly content: string;
  /** Only a user's message can carry one. */
  readonly png?: Uint8Array;
}

export interface Completion {
  readonly text: string;
  /** What the server sent apart from the text. */
  readonly reasoning: string;
  readonly ending: 'complete' | 'truncated' | 'declined';
  readonly measures: Spending & { readonly latencyMs: number };
  /** Only where the model asks for `logprobs`. */
  readonly tokens?: Tokens;
}

interface Options {
  readonly signal: AbortSignal;
  /** Gets the reasoning and the reply so far. After a retry it starts again from nothing. */
  readonly onText?: (soFar: string) => void;
}

/** One reply, through passing trouble. It throws an AgentFailure, or the signal's reason once that fires. */
export async function complete(
  model: Model,
  messages: readonly ChatMessage[],
  options: Options,
): Promise<Completion> {
  const { endpoint } = model;
  const { signal } = options;
  const client = await openClient(model);
  const characters = sum(messages.map(({ content }) => content.length));
  for (let retriesMade = 0; ; retriesMade++) {
    try {
      const completion = await endpoint.slots.run(signal, () => stream(client, model, messages, options));
      warnOfCutPrompt(model, characters, completion.measures.inputTokens);
      return completion;
    } catch (error) {
      signal.throwIfAborted();
      const trouble = diagnose(error, model.id, endpoint);
      const delay = waitMs(trouble, retriesMade);
      if (delay === undefined || retriesMade >= endpoint.retries) throw trouble;
      await sleep(delay, undefined, { signal }).catch(() => signal.throwIfAborted());
    }
  }
}

async function stream(
  client: LanguageModel,
  model: Model,
  messages: readonly ChatMessage[],
  { signal, onText }: Options,
): Promise<Completion> {
  const startedAt = performance.now();
  const hangUp = new AbortController();
  const log = model.logprobs === undefined ? undefined : new TokenLog();
  const { fullStream } = streamText({
    model: client,
    messages: messages.map(toModelMessage),
    allowSystemInMessages: true,
    temperature: model.temperature,
    maxOutputTokens: model.maxTokens,
    providerOptions: tokenRequest(model),
    includeRawChunks: log !== undefined,
    maxRetries: 0,
    abortSignal: AbortSignal.any([signal, hangUp.signal]),
    // Errors also arrive in the stream. By default they would be printed, request and all.
    onError: () => undefined,
  });
  const { key } = model.endpoint.access();
  const text = new RedactedText(key);
  const reasoning = new RedactedText(key);
  const ended = (ending: Completion['ending'], spent?: Spending): Completion => {
    const latencyMs = Math.round(performance.now() - startedAt);
    // The tokens would spell a key that was taken out of the text.
    const isSafe = !text.isRedacted && !reasoning.isRedacted;
    const tokens = isSafe && log?.close(text.whole, reasoning.whole !== '', spent?.outputTokens);
    return {
      text: text.whole,
      reasoning: reasoning.whole,
      ending,
      measures: { ...spent, latencyMs },
      ...(tokens && { tokens }),
    };
  };
  try {
    for await (const part of fullStream) {
      if (part.type === 'error') throw part.error;
      if (part.type === 'raw') log?.add(part.rawValue);
      if (log && log.length > MAX_REPLY_LENGTH) return ended('truncated');
      if (part.type === 'start-step') warnOfIgnoredOptions(model, part.warnings);
      if (part.type === 'text-delta' || part.type === 'reasoning-delta') {
        (part.type === 'text-delta' ? text : reasoning).add(part.text);
        if (text.whole.length + reasoning.whole.length > MAX_REPLY_LENGTH) return ended('truncated');
        onText?.(reasoning.settled + (reasoning.settled && text.settled && '\n\n') + text.settled);
      }
      if (part.type !== 'finish-step') continue;
      const { finishReason, rawFinishReason = 'abort' } = part;
      if (finishReason === 'content-filter') return ended('declined', spending(part.usage, model.price));
      if (BROKEN_OFF.includes(rawFinishReason)) throw new Error(rawFinishReason);
      return ended(finishReason === 'length' ? 'truncated' : 'complete', spending(part.usage, model.price));
    }
    throw new Error('The server broke off the reply.');
  } finally {
    hangUp.abort();
  }
}

function toModelMessage({ role, content, png }: ChatMessage): ModelMessage {
  if (role !== 'user' || !png) return { role, content };
  return {
    role,
    content: [
      { type: 'image', image: png, mediaType: 'image/png' },
      { type: 'text', text: content },
    ],
  };
}
