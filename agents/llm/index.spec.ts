import { seededChance, toSeed } from '../../games/core/chance';
import type { Answer, RefusalEvent } from '../../games/core/events';
import { tictactoe } from '../../games/tictactoe';
import { firstLegal, startMockModel, type MockModel, type MockReply } from '../../test/support/mock-model';
import type { Policy } from '../agent';
import { isModelSpec, loadModel } from '.';

const game = { ...tictactoe.rules({}), spec: 'tictactoe', definition: tictactoe };
const chance = seededChance(toSeed(0));
const view = game.view(game.setup(chance, null), 0);
let server: MockModel | undefined;
afterEach(() => server?.close());

async function ask(
  env = {},
  refusals: RefusalEvent[] = [],
  signal = new AbortController().signal,
): Promise<Answer> {
  const agent = loadModel('local/a:b/c', { AGON_LOCAL_URL: server?.url, AGON_LOCAL_KEY: 'secret', ...env });
  return (agent.policyFor(game) as Policy)({ seat: 0, view, refusals, chance, signal });
}

it('gives each model one canonical spec', () => {
  const env = { AGON_LOCAL_URL: 'http://127.0.0.1:1/v1' };
  expect(loadModel('llm:model=local/a:b', env).spec).toBe('local/a:b');
  expect(loadModel('llm:temperature=0.0,model=local/a', env).spec).toBe('llm:model=local/a,temperature=0');
  expect(['x/y', 'llm:', 'mcts:file=a/b'].map(isModelSpec)).toEqual([true, true, false]);
  expect(() => loadModel('locl/a', env)).toThrow('Did you mean local?');
  expect(() => loadModel('local/a', {})).toThrow('AGON_LOCAL_URL');
});

it('records a further attempt, and sends only what was set', async () => {
  server = await startMockModel((request) => ({
    content: `<think>b</think>${firstLegal(request)}`,
    reasoning: 'a',
  }));
  const answer = await ask({}, [{ type: 'refusal', turn: 0, seat: 0, fault: 'empty', reason: 'Why.' }]);
  const messages = server.requests[0]?.messages;
  expect(answer).toMatchObject({ action: '0', call: { messages, reasoning: 'a\n\nb', inputTokens: 100 } });
  expect(messages?.[2]?.content).toContain('Why.');
  expect(Object.keys(server.requests[0]?.body ?? {})).toEqual([
    'model',
    'messages',
    'stream',
    'stream_options',
  ]);
});

it.each<[MockReply, object]>([
  [{ content: null }, { fault: 'empty' }],
  [{ content: '\\boxed{4} or', finishReason: 'length' }, { fault: 'truncated' }],
  [{ refusal: 'No.' }, { fault: 'declined' }],
  [{ finishReason: 'content_filter' }, { fault: 'declined' }],
  [{ content: '\\boxed{4}', whole: true }, { action: '4' }],
  [{ reasoning_content: '\\boxed{4}' }, { fault: 'empty', call: { reasoning: '\\boxed{4}' } }],
])('reads %j', async (reply, answer) => {
  server = await startMockModel(() => reply);
  expect(await ask()).toMatchObject(answer);
});

it('takes no move from a parrot, and invents no usage', async () => {
  server = await startMockModel(({ messages }) => ({ content: messages[0]?.content, usage: null }));
  const answer = await ask();
  expect(answer).toMatchObject({ fault: 'unreadable' });
  expect(answer.call).not.toHaveProperty('inputTokens');
});

it.each<[MockReply, string, number]>([
  [{ status: 401, body: { error: { message: 'secret' } } }, 'setup', 1],
  [{ status: 429, body: { error: { message: '', code: 'insufficient_quota' } } }, 'setup', 1],
  [{ status: 400, body: { error: { message: 'maximum context length' } } }, 'match', 1],
  [{ status: 429, headers: { 'retry-after': '3600' } }, 'outage', 1],
  [{ status: 503, headers: { 'retry-after-ms': '0' } }, 'outage', 2],
  [{ status: 200, body: { error: { message: 'secret', code: 402 } } }, 'setup', 1],
  [{ content: '\\boxed{4}', breakOff: 'drop' }, 'outage', 2],
  [{ content: '\\boxed{4}', breakOff: { error: { message: 'secret' } } }, 'outage', 2],
])('blames no player for %j', async (reply, scope, calls) => {
  server = await startMockModel(() => reply);
  const message = expect.not.stringMatching(/secret|127\./) as string;
  await expect(ask({ AGON_LOCAL_RETRIES: '1' })).rejects.toMatchObject({ scope, message });
  expect(server.requests).toHaveLength(calls);
});

it('stops when the answer is no longer wanted', async () => {
  const controller = new AbortController();
  server = await startMockModel(() => new Promise(() => controller.abort(new Error('Too late.'))));
  await expect(ask({}, [], controller.signal)).rejects.toThrow('Too late.');
});

it('shares the limit on calls among agents', async () => {
  let open = 0;
  server = await startMockModel(async () => {
    const seen = ++open;
    await new Promise((resolve) => setTimeout(resolve, 20));
    open--;
    return `\\boxed{${seen}}`;
  });
  const answers = await Promise.all([1, 2, 3].map(() => ask({ AGON_LOCAL_CONCURRENCY: '1' })));
  expect(answers).toMatchObject([{ action: '1' }, { action: '1' }, { action: '1' }]);
});
