import { inspect } from 'node:util';
import { startMockModel } from '../../../test/support/mock-model';
import {
  anthropicEvents,
  chatEvents,
  geminiEvents,
  startMockWire,
  type MockWire,
  type WireReply,
} from '../../../test/support/mock-wire';
import { afterTest } from '../../../test/support/scratch';
import { complete, type Completion } from './complete';
import { findModel, type Model } from './model';

const KEY = 'sk-0123456789';
const png = Buffer.from('89504e470d0a1a0a', 'hex');
const never = new AbortController().signal;
const hello = { content: 'Hello.' };
const thought = { reasoning: 'Hm.' };
let server: MockWire;
let shown: string[];

async function ask(
  id: string,
  replies: WireReply[],
  options: Partial<Model> = {},
  content = 'Move.',
): Promise<Completion> {
  const started = (server = await startMockWire(...replies));
  afterTest(() => started.close());
  shown = [];
  const env = {
    OPENAI_BASE_URL: `${server.origin}/v1`,
    OPENAI_API_KEY: KEY,
    ANTHROPIC_BASE_URL: server.origin,
    ANTHROPIC_API_KEY: KEY,
    GOOGLE_GEMINI_BASE_URL: server.origin,
    GEMINI_API_KEY: KEY,
    OPENROUTER_BASE_URL: `${server.origin}/api/v1`,
    OPENROUTER_API_KEY: KEY,
    OLLAMA_HOST: server.origin,
    AGON_LOCAL_URL: `${server.origin}/v1`,
    [`AGON_${id.split('/')[0]?.toUpperCase()}_RETRIES`]: String(replies.length - 1),
  };
  const prices = { [id]: { input: 2, output: 10, cacheRead: 1, cacheWrite: 4 } };
  const model = { ...findModel(id, { env, prices }), ...options };
  return complete(model, [{ role: 'user', content, png }], {
    signal: never,
    onText: (text) => shown.push(text),
  });
}

function failure(status: number, error: object, headers = {}): WireReply {
  return { status, headers, body: { type: 'error', error: { message: `Echo: ${KEY}`, ...error } } };
}

describe('a request', () => {
  const picture = '"image_url":{"url":"data:image/png;base64,iVBORw0KGgo="}';
  const bearer = { authorization: `Bearer ${KEY}` };
  it.each([
    ['openai/gpt-4o', chatEvents([hello]), '/v1/chat/completions', bearer, picture],
    ['openrouter/a/b', chatEvents([hello]), '/api/v1/chat/completions', bearer, picture],
    ['ollama/a:b', chatEvents([hello]), '/v1/chat/completions', {}, picture],
    [
      'anthropic/claude-opus-4-7',
      anthropicEvents('Hello.'),
      '/v1/messages',
      { 'x-api-key': KEY },
      '"media_type":"image/png","data":"iVBORw0KGgo="',
    ],
    [
      'google/gemini',
      geminiEvents('Hello.'),
      '/v1beta/models/gemini:streamGenerateContent?alt=sse',
      { 'x-goog-api-key': KEY },
      '"inlineData":{"mimeType":"image/png","data":"iVBORw0KGgo="}',
    ],
  ])('to %s has its format, and no option that was not set', async (id, reply, path, headers, image) => {
    expect(await ask(id, [reply])).toMatchObject({ text: 'Hello.', ending: 'complete' });
    expect(server.requests).toMatchObject([{ path, headers }]);
    const body = JSON.stringify(server.requests[0]?.body);
    expect(body).toContain(image);
    expect(body).not.toMatch(/temperature|top_?[pk]|"stop/i);
  });

  it('suits a reasoning model of OpenAI, and warns of what it left out', async () => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation();
    afterTest(() => warn.mockRestore());
    const completion = await ask('openai/o3', [chatEvents([], 'length')], {
      maxTokens: 50,
      temperature: 0.5,
    });
    expect(completion).toMatchObject({ text: '', ending: 'truncated' });
    expect(server.requests[0]?.body).toHaveProperty('max_completion_tokens', 50);
    expect(JSON.stringify(server.requests[0]?.body)).not.toMatch(/max_tokens|temperature/);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('temperature')]]);
  });
});

describe('a reply', () => {
  it.each([
    ['ollama/a', chatEvents([thought, hello])],
    ['openrouter/a', chatEvents([thought, hello])],
    ['local/a', chatEvents([{ reasoning_content: 'Hm.' }, hello])],
    ['anthropic/a', anthropicEvents('Hello.')],
    ['google/a', geminiEvents('Hello.')],
  ])('from %s keeps thought apart, and streams both', async (id, reply) => {
    expect(await ask(id, [reply])).toMatchObject({ text: 'Hello.', reasoning: 'Hm.' });
    expect([shown[0], shown.at(-1)]).toEqual(['Hm.', 'Hm.\n\nHello.']);
  });

  it.each<[string, WireReply, Completion['ending']]>([
    ['openai/a', chatEvents([{ refusal: 'No.' }]), 'declined'],
    ['local/a', chatEvents([{ refusal: 'No.' }]), 'declined'],
    ['openai/a', chatEvents([], 'content_filter'), 'declined'],
    ['anthropic/a', anthropicEvents('', 'refusal'), 'declined'],
    ['google/a', geminiEvents('', 'SAFETY'), 'declined'],
    ['google/a', [{ promptFeedback: { blockReason: 'SAFETY' } }], 'declined'],
    ['anthropic/a', anthropicEvents('A', 'max_tokens'), 'truncated'],
    ['google/a', geminiEvents('A', 'MAX_TOKENS'), 'truncated'],
    ['local/a', { status: 200, body: { choices: [{ message: hello }] } }, 'complete'],
    ['openai/a', { status: 200, body: { choices: [{ message: hello }] } }, 'complete'],
  ])('from %s ends as it should (%#)', async (id, reply, ending) => {
    expect(await ask(id, [reply])).toMatchObject({ ending });
  });

  const counts = { prompt_tokens: 100, completion_tokens: 10 };
  const details = {
    prompt_tokens_details: { cached_tokens: 40 },
    completion_tokens_details: { reasoning_tokens: 6 },
  };
  it.each([
    ['openai/a', chatEvents([hello], 'stop', { ...counts, ...details }), [100, 10, 0.00026]],
    ['openrouter/a', chatEvents([hello], 'stop', { ...counts, cost: 0.5 }), [100, 10, 0.5]],
    ['openrouter/a:free', chatEvents([hello], 'stop', { ...counts, cost: 0 }), [100, 10, 0]],
    [
      'anthropic/a',
      anthropicEvents('A', 'end_turn', { cache_read_input_tokens: 50, cache_creation_input_tokens: 20 }),
      [170, 10, 0.00043],
    ],
    [
      'google/a',
      geminiEvents('A', 'STOP', { promptTokenCount: 100, candidatesTokenCount: 10, thoughtsTokenCount: 30 }),
      [100, 40, 0.0006],
    ],
    ['local/a', chatEvents([hello]), [undefined, undefined, undefined]],
  ])('from %s has its tokens and cost', async (id, reply, expected) => {
    const { inputTokens, outputTokens, cost } = (await ask(id, [reply])).measures;
    expect([inputTokens, outputTokens, cost]).toEqual(expected);
  });

  it('has no cost without a price', async () => {
    const { measures } = await ask('local/a', [chatEvents([hello], 'stop', counts)], { price: undefined });
    expect(measures).not.toHaveProperty('cost');
  });

  it('shows no part of an echoed key, however it is split', async () => {
    const deltas = ['reasoning', 'content'].flatMap((field) =>
      [...`<${KEY}> s`].map((each) => ({ [field]: each })),
    );
    expect(await ask('openrouter/a', [chatEvents(deltas)])).toMatchObject({
      text: '<[key]> s',
      reasoning: '<[key]> s',
    });
    expect(shown.join()).not.toContain('s');
  });

  it('brings one warning if Ollama cut the prompt', async () => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation();
    afterTest(() => warn.mockRestore());
    const warningsSoFar = [];
    for (const words of [100, 1000, 1000]) {
      await ask('ollama/a', [chatEvents([hello], 'stop', counts)], {}, 'word '.repeat(words));
      warningsSoFar.push(warn.mock.calls.length);
    }
    expect(warningsSoFar).toEqual([0, 1, 1]);
  });
});

describe('a failure', () => {
  const overloaded = { type: 'error', error: { type: 'overloaded_error', message: KEY } };
  const retryInfo = { '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: '45.8s' };
  it.each<[string, WireReply, string, string]>([
    ['openai/a', failure(401, { code: 'invalid_api_key' }), 'setup', 'OPENAI_API_KEY'],
    ['anthropic/a', failure(401, { type: 'authentication_error' }), 'setup', 'ANTHROPIC_API_KEY'],
    [
      'google/a',
      failure(400, { code: 400, status: 'INVALID_ARGUMENT', details: [{ reason: 'API_KEY_INVALID' }] }),
      'setup',
      'Check GEMINI_API_KEY.',
    ],
    ['openai/a', failure(429, { code: 'insufficient_quota' }), 'setup', 'credit'],
    ['openrouter/a', failure(402, { code: 402 }), 'setup', 'credit'],
    ['openrouter/a', failure(200, { code: 402 }), 'setup', 'credit'],
    ['openai/a', failure(400, {}), 'setup', 'refused the request'],
    ['ollama/a', failure(404, {}), 'setup', 'no such model'],
    ['anthropic/a', failure(307, {}, { location: '/elsewhere' }), 'setup', 'ANTHROPIC_BASE_URL'],
    [
      'local/a',
      failure(400, { message: "This model's maximum context length is 4096 tokens." }),
      'match',
      'context',
    ],
    ['anthropic/a', anthropicEvents('A', 'model_context_window_exceeded'), 'match', 'context'],
    ['openai/a', failure(429, {}, { 'retry-after': '3600' }), 'outage', 'limiting'],
  ])('of %s is not retried, and repeats no key or address (%#)', async (id, reply, scope, words) => {
    const error = await ask(id, [reply, reply]).catch((error: unknown) => error);
    expect(error).toMatchObject({ scope, message: expect.stringContaining(words) as string });
    expect(inspect(error)).not.toMatch(/sk-0|127\.0/);
    expect(server.requests).toHaveLength(1);
  });

  it.each<[string, WireReply, number?]>([
    ['openai/a', failure(429, {}, { 'retry-after-ms': '250', 'retry-after': '1' }), 250],
    ['anthropic/a', failure(429, {}, { 'retry-after': '7' }), 7000],
    ['openrouter/a', failure(402, {}, { 'retry-after': 'Wed, 21 Oct 2015 07:28:00 GMT' }), 0],
    ['google/a', failure(429, { code: 429, status: 'RESOURCE_EXHAUSTED', details: [retryInfo] }), 45_800],
    ['openai/a', failure(408, {}), undefined],
    ['anthropic/a', failure(529, overloaded.error), undefined],
    ['openrouter/a', failure(200, { code: 502 }), undefined],
    ['anthropic/a', [...anthropicEvents('A').slice(0, -2), overloaded], undefined],
    ['ollama/a', [...chatEvents([hello]).slice(0, 1), { error: 'The runner stopped.' }], undefined],
    ['openai/a', chatEvents([hello]).slice(0, 1), undefined],
    ['anthropic/a', anthropicEvents('A').slice(0, -2), undefined],
    ['google/a', geminiEvents('A').slice(0, 1), undefined],
  ])('of %s is an outage (%#)', async (id, reply, retryAfterMs) => {
    await expect(ask(id, [reply])).rejects.toMatchObject({ scope: 'outage', retryAfterMs });
  });

  it('is retried, and what came before it is dropped', async () => {
    const broken = chatEvents([{ content: 'Draft.' }]).slice(0, 1);
    const replies = [broken, failure(503, {}, { 'retry-after-ms': '0' }), chatEvents([hello])];
    expect(await ask('local/a', replies)).toMatchObject({ text: 'Hello.' });
  });
});

describe('calls', () => {
  async function caller(
    respond: Parameters<typeof startMockModel>[0],
    signal = never,
  ): Promise<() => Promise<Completion>> {
    const mock = await startMockModel(respond);
    const endpoints = { mine: { url: mock.url, concurrency: 1, retries: 0 } };
    return () =>
      complete(findModel('mine/a', { endpoints }), [{ role: 'user', content: 'Move.' }], { signal });
  }

  it('stop when the answer is no longer wanted', async () => {
    const controller = new AbortController();
    const call = await caller(
      () => new Promise(() => controller.abort(new Error('Too late.'))),
      controller.signal,
    );
    await expect(call()).rejects.toThrow('Too late.');
  });

  it('meet an outage when the connection drops', async () => {
    const call = await caller(() => ({ ...hello, breakOff: 'drop' }));
    await expect(call()).rejects.toMatchObject({ scope: 'outage' });
  });

  it("share their endpoint's limit", async () => {
    let open = 0;
    const call = await caller(async () => {
      const seen = ++open;
      await new Promise((resolve) => setTimeout(resolve, 20));
      open--;
      return String(seen);
    });
    expect((await Promise.all([call(), call(), call()])).map(({ text }) => text)).toEqual(['1', '1', '1']);
  });
});
