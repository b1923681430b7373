import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

/** A stream of events, or one JSON body. */
export type WireReply =
  | readonly object[]
  | { readonly status: number; readonly headers?: Record<string, string>; readonly body?: unknown };

export interface MockWire {
  readonly origin: string;
  readonly requests: readonly { path?: string; headers: IncomingHttpHeaders; body: unknown }[];
  close(): void;
}

/** A server on loopback that gives these replies in order, and then repeats the last. */
export async function startMockWire(...replies: WireReply[]): Promise<MockWire> {
  const requests: MockWire['requests'][number][] = [];
  const server = createServer((request, response) => {
    void json(request).then((body) => {
      const reply = replies[requests.length] ?? replies.at(-1) ?? [];
      requests.push({ path: request.url, headers: request.headers, body });
      if ('status' in reply) {
        response.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers });
        response.end(JSON.stringify(reply.body ?? {}));
      } else {
        response.writeHead(200, { 'content-type': 'text/event-stream' });
        response.end(`: processing\n\n${reply.map(toEvent).join('')}`);
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}

/** The chat format of OpenAI, OpenRouter and Ollama. */
export function chatEvents(deltas: object[], finishReason = 'stop', usage?: object): object[] {
  return [
    ...deltas.map((delta) => ({ choices: [{ index: 0, delta, finish_reason: null }] })),
    { choices: [{ index: 0, delta: {}, finish_reason: finishReason }] },
    { choices: [], usage },
  ];
}

export function anthropicEvents(text: string, stopReason = 'end_turn', usage = {}): object[] {
  const block = (index: number, type: string, words: string): object[] => [
    { type: 'content_block_start', index, content_block: { type, [type]: '' } },
    { type: 'content_block_delta', index, delta: { type: `${type}_delta`, [type]: words } },
    { type: 'content_block_stop', index },
  ];
  return [
    {
      type: 'message_start',
      message: { id: 'msg_1', role: 'assistant', usage: { input_tokens: 100, ...usage } },
    },
    { type: 'ping' },
    ...block(0, 'thinking', 'Hm.'),
    ...block(1, 'text', text),
    { type: 'message_delta', delta: { stop_reason: stopReason }, usage: { output_tokens: 10 } },
    { type: 'message_stop' },
  ];
}

export function geminiEvents(text: string, finishReason = 'STOP', usageMetadata?: object): object[] {
  return [
    { candidates: [{ content: { role: 'model', parts: [{ text: 'Hm.', thought: true }] } }] },
    { candidates: [{ content: { role: 'model', parts: [{ text }] }, finishReason }], usageMetadata },
  ];
}

/** Anthropic names each event after its type. */
function toEvent(data: object): string {
  return `${'type' in data ? `event: ${String(data.type)}\n` : ''}data: ${JSON.stringify(data)}\n\n`;
}
