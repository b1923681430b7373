import { inspect } from 'node:util';
import type { AgentSettings } from '../../settings';
import { findModel } from './model';

const url = 'http://127.0.0.1:1/v1';

it.each([
  ['ollama', 'OLLAMA_HOST', 'localhost', 'http://localhost:11434/v1'],
  ['ollama', 'OLLAMA_HOST', '[::1]', 'http://[::1]:11434/v1'],
  ['ollama', 'OLLAMA_HOST', ':1', url],
  ['ollama', 'OLLAMA_HOST', 'https://localhost/', 'https://localhost/v1'],
  ['anthropic', 'ANTHROPIC_BASE_URL', 'http://127.0.0.1:1', url],
  ['anthropic', 'ANTHROPIC_BASE_URL', `${url}/`, url],
])('reads the address of %s from %s=%s', (provider, variable, value, expected) => {
  const { endpoint } = findModel(`${provider}/a`, { env: { [variable]: value, ANTHROPIC_API_KEY: 'k' } });
  expect(endpoint.access().url).toBe(expected);
});

it.each<[string, AgentSettings, string]>([
  ['antropic/a', {}, 'Did you mean anthropic?'],
  ['constructor/a', {}, 'There is no provider'],
  ['local/a', {}, 'AGON_LOCAL_URL'],
  ['local/a', { env: { AGON_LOCAL_URL: `${url}?key=1` } }, 'AGON_LOCAL_URL'],
  ['openai/a', { env: { OPENAI_API_KEY: ' ' } }, 'OPENAI_API_KEY'],
  ['openai/a', { env: { OPENAI_API_KEY: 'a\nb' } }, 'one line'],
  ['ollama/a', { env: { AGON_OLLAMA_CONCURRENCY: '0' } }, 'AGON_OLLAMA_CONCURRENCY'],
  ['mine/a', { endpoints: { mine: {} } }, 'endpoints.mine.url'],
  ['mine/a', { endpoints: { mine: { url, keyVariable: 'MY_KEY' } } }, 'MY_KEY'],
])('refuses %s with %j', (id, settings, cure) => {
  expect(() => findModel(id, settings)).toThrow(cure);
});

it('lets an endpoint adjust a provider, and keeps the key out of print', () => {
  const env = { MY_KEY: 'my-secret', OPENAI_API_KEY: 'another', AGON_OPENAI_RETRIES: '2' };
  const model = findModel('openai/a/b', { env, endpoints: { openai: { url, keyVariable: 'MY_KEY' } } });
  expect(model).toMatchObject({ name: 'a/b', endpoint: { api: 'openai', retries: 2 } });
  expect(model.endpoint.access()).toEqual({ url, key: 'my-secret' });
  expect(inspect(model, { depth: null })).not.toContain('my-secret');
});
