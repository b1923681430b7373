import type { Message } from '../../games/core/events';
import { sum } from '../../games/core/lists';
import type { Ceiling } from '../agent';
import type { Model } from './providers/model';

const TYPICAL_BYTES_PER_TOKEN = 3.5;
const TYPICAL_REPLY_TOKENS = 500;
/** For the markers that a chat template puts round a message, and for a picture of 1,024 pixels. */
const MESSAGE_TOKENS = 16;
const PICTURE_TOKENS = 1600;

/** No token is shorter than a byte. */
export function ceilingOf({ id, maxTokens, price }: Model, messages: readonly Message[]): Ceiling {
  if (maxTokens === undefined) return { model: id };
  const dearest = price && { ...price, input: Math.max(price.input, price.cacheWrite ?? 0) };
  return { model: id, ...bill(inputTokens(messages, 1), maxTokens, dearest) };
}

export function forecastOf(
  { maxTokens = Infinity, price }: Model,
  messages: readonly Message[],
  calls: number,
): ReturnType<typeof bill> {
  const input = inputTokens(messages, TYPICAL_BYTES_PER_TOKEN);
  return bill(calls * input, calls * Math.min(maxTokens, TYPICAL_REPLY_TOKENS), price);
}

function inputTokens(messages: readonly Message[], bytesPerToken: number): number {
  return sum(
    messages.map(
      ({ content, drawing }) =>
        Buffer.byteLength(content) / bytesPerToken + MESSAGE_TOKENS + (drawing ? PICTURE_TOKENS : 0),
    ),
  );
}

function bill(input: number, output: number, price: Model['price']): { tokens: number; dollars?: number } {
  return { tokens: input + output, dollars: price && (input * price.input + output * price.output) / 1e6 };
}
