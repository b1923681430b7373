import type { Message } from '../../games/core/events';
import { sum } from '../../games/core/lists';
import type { Ceiling } from '../agent';
import type { Model } from './providers/model';
import { BALLOTS, CANDIDATES } from './tree-of-thought';

const TYPICAL_BYTES_PER_TOKEN = 3.5;
const TYPICAL_REPLY_TOKENS = 500;
/** For the markers that a chat template puts round a message, and for a picture of 1,024 pixels. */
const MESSAGE_TOKENS = 16;
const PICTURE_TOKENS = 1600;
const BALLOT_TOKENS = 200;

/** No token is shorter than a byte. */
export function ceilingOf(
  { id, maxTokens, price }: Model,
  messages: readonly Message[],
  isTree: boolean,
): Ceiling {
  if (maxTokens === undefined) return { model: id };
  const dearest = price && { ...price, input: Math.max(price.input, price.cacheWrite ?? 0) };
  const calls = isTree ? CANDIDATES + BALLOTS : 1;
  // A ballot is shown each candidate's action and reply.
  const quoted = isTree ? BALLOTS * (CANDIDATES * (2 * maxTokens + MESSAGE_TOKENS) + BALLOT_TOKENS) : 0;
  return { model: id, ...bill(calls * inputTokens(messages, 1) + quoted, calls * maxTokens, dearest) };
}

export function forecastOf(
  { maxTokens = Infinity, price }: Model,
  messages: readonly Message[],
  isTree: boolean,
): ReturnType<typeof bill> {
  const calls = isTree ? CANDIDATES + BALLOTS : 1;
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
