import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Message } from '../../games/core/events';
import { afterTest, scratchFolder } from './scratch';

export interface MockRequest {
  readonly model: string;
  readonly messages: readonly Message[];
  readonly headers: IncomingHttpHeaders;
  /** The whole JSON body. */
  readonly body: Readonly<Record<string, unknown>>;
}

interface Completion {
  readonly content?: string | null;
  readonly reasoning?: string;
  readonly reasoning_content?: string;
  readonly refusal?: string;
  readonly finishReason?: string;
  /** OpenAI's, for the whole reply. */
  readonly logprobs?: { readonly content: readonly object[] };
  /** By default 100 tokens in and 10 out; null leaves it out. */
  readonly usage?: { readonly prompt_tokens?: number; readonly completion_tokens?: number } | null;
  /** Sends one JSON body even if the request asks for a stream. */
  readonly whole?: boolean;
  /** Ends the stream after the content: by closing the socket, or with an error event. */
  readonly breakOff?: 'drop' | { readonly error: unknown };
}

interface HttpReply {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as JSON. */
  readonly body?: unknown;
}

export type MockReply = string | Completion | HttpReply;

export interface MockModel {
  /** Ends in /v1. */
  readonly url: string;
  readonly requests: readonly MockRequest[];
}

export type Respond = (request: MockRequest) => MockReply | Promise<MockReply>;

/** A server on loopback that speaks OpenAI's chat format, until the test ends. If `respond` throws, it answers 400. */
export async function startMockModel(respond: Respond = firstLegal): Promise<MockModel> {
  const requests: MockRequest[] = [];
  const server = createServer((incoming, response) => {
    const serve = async (): Promise<void> => {
      if (incoming.url !== '/v1/chat/completions') return sendJson(response, { status: 404 });
      const body = JSON.parse(await text(incoming)) as {
        model: string;
        messages: Message[];
        stream?: boolean;
      };
      const request = { model: body.model, messages: body.messages, headers: incoming.headers, body };
      requests.push(request);
      const reply = await respond(request);
      send(response, typeof reply === 'string' ? { content: reply } : reply, body.stream === true);
    };
    serve().catch((error) =>
      sendJson(response, { status: 400, body: { error: { message: String(error) } } }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => {
    const closed = once(server.close(), 'close');
    server.closeAllConnections();
    return closed;
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`, requests };
}

/** A mock model, and the variables with which a command finds it at `local/` and has a data folder of its own. */
export async function localModel(respond?: Respond) {
  const { url, requests } = await startMockModel(respond);
  return { requests, env: { AGON_LOCAL_URL: url, AGON_DATA: scratchFolder() } };
}

let remarksMade = 0;

/** Plays the first listed action, or says something new where the action is free text. */
export function firstLegal({ messages }: Pick<MockRequest, 'messages'>): string {
  const listed = /^# Legal actions\n(.+)$/m.exec(messages[0]?.content ?? '')?.[1];
  return `<answer>${listed ?? `say xyzzy ${++remarksMade}`}</answer>`;
}

function send(response: ServerResponse, reply: Completion | HttpReply, isStreamed: boolean): void {
  if ('status' in reply) return sendJson(response, reply);
  const {
    content = null,
    finishReason = 'stop',
    usage = { prompt_tokens: 100, completion_tokens: 10 },
    whole,
    breakOff,
    logprobs,
    ...fields
  } = reply;
  if (whole || !isStreamed) {
    const choices = [
      { index: 0, message: { role: 'assistant', content, ...fields }, logprobs, finish_reason: finishReason },
    ];
    return sendJson(response, { status: 200, body: { object: 'chat.completion', choices, usage } });
  }
  const event = (data: unknown): string => `data: ${JSON.stringify(data)}\n\n`;
  const chunk = (delta: object, finish_reason: string | null = null): string =>
    event({
      object: 'chat.completion.chunk',
      choices: [{ index: 0, delta, finish_reason, ...(finish_reason && { logprobs }) }],
    });
  const pieces = content === null ? [null] : [content.slice(0, 3), content.slice(3)];
  const start = [': keep-alive\n\n', chunk({ role: 'assistant', ...fields })]
    .concat(pieces.map((piece) => chunk({ content: piece })))
    .join('');
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  if (breakOff === 'drop') response.write(start, () => response.destroy());
  else if (breakOff) response.end(start + event(breakOff));
  else response.end(`${start}${chunk({}, finishReason)}${event({ choices: [], usage })}data: [DONE]\n\n`);
}

function sendJson(response: ServerResponse, { status, headers, body = {} }: HttpReply): void {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}
