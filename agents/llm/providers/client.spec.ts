import { startMockModel } from '../../../test/support/mock-model';
import { complete } from './complete';
import { findModel } from './model';

// In a file of its own, because undici keeps one timer for all requests, and it must be fake from the start.
beforeAll(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] }));
afterAll(() => jest.useRealTimers());

it.each([
  [59, { text: 'Hello.' }],
  [61, { scope: 'outage' }],
])('after %i silent minutes gets %j', async (minutes, expected) => {
  const server = await startMockModel(() => {
    jest.advanceTimersByTime(minutes * 60_000);
    return 'Hello.';
  });
  const model = findModel('mine/a', { endpoints: { mine: { url: server.url, retries: 0 } } });
  const outcome = await complete(model, [{ role: 'user', content: 'Move.' }], {
    signal: new AbortController().signal,
  }).catch((error: unknown) => error);
  expect(outcome).toMatchObject(expected);
});
