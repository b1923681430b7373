import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, get, register } from './support/client';
import { agon, agonJson, launchServer } from './support/command';
import { firstLegal, startMockModel } from './support/mock-model';
import { scratchFile, scratchFolder, until } from './support/scratch';

describe('the config file and .env', () => {
  it('let two checkpoints on two servers meet, each with its key and its price', async () => {
    const [one, two] = [await startMockModel(), await startMockModel()];
    const cwd = scratchFolder();
    const yaml = `endpoints: { a: { url: "${one.url}", keyVariable: A_KEY }, b: { url: "${two.url}" } }
agents: { old: a/same-name, new: b/same-name }
prices: { a/same-name: { input: 2, output: 10 } }`;
    writeFileSync(join(cwd, 'agon.yaml'), `\ufeff${yaml.replaceAll('\n', '\r\n')}`, 'utf16le');
    writeFileSync(join(cwd, '.env'), '\ufeffA_KEY="from the file"\r\n');
    const { url } = await launchServer(scratchFolder(), ['--models', 'old', 'new'], { cwd });
    const { matchId } = await (
      await register(url, 'ada')
    ).send('match:create', { game: 'kuhn-poker', seats: ['old', 'new'] });
    await until(async () => (await get(`${url}/api/matches/${matchId}`)).returns);

    expect([one, two].map(({ requests }) => requests.map(({ headers }) => headers.authorization))).toEqual([
      ['Bearer from the file'],
      [undefined],
    ]);
    const [priced, unpriced] = await get(`${url}/api/matches/${matchId}/attempts`);
    expect(priced.call.cost).toBeCloseTo((100 * 2 + 10 * 10) / 1e6, 10);
    expect(unpriced.call).not.toHaveProperty('cost');
  });

  it.each([
    ['agents:\n  a: random\n b: [', /line 3/],
    ['endpoint: {}', /"endpoint"/],
    ['agents: *all', /agon\.yaml: Unresolved alias/],
    ['endpoints: { a: { keyVariable: sk-live-123 } }', /name of a variable/],
    ['templates: { mine: absent.txt }', /absent\.txt: There is no such file/],
  ])('refuse %j with the cause', async (yaml, cause) => {
    const { code, stderr } = await agon(['games', '--config', scratchFile('agon.yaml', yaml)]);
    expect([code, stderr, stderr.includes('sk-live')]).toEqual([2, expect.stringMatching(cause), false]);
  });
});

describe('a key', () => {
  it('reaches no log, stored row, frame, response or export, though its provider echoes it', async () => {
    const KEY = 'sk-test-0123456789abcdef';
    let isWatched = false;
    const server = await startMockModel(async (request) => {
      await until(() => isWatched);
      if (server.requests.length === 1)
        return { status: 401, body: { error: { message: `Incorrect API key: ${KEY}` } } };
      return { content: `Your key is ${KEY}. ${firstLegal(request)}`, reasoning: `I was sent ${KEY}.` };
    });
    const data = scratchFolder();
    const env = { OPENAI_API_KEY: KEY, OPENAI_BASE_URL: server.url, AGON_LOG_LEVEL: 'debug' };
    const arena = await launchServer(data, ['--models', 'openai/mock'], { env });
    const { matchId } = await (
      await register(arena.url, 'ada')
    ).send('match:create', { game: 'kuhn-poker', seats: ['openai/mock', 'random'] });
    const spectator = new Client(arena.url, { scenes: true });
    isWatched = (await spectator.send('match:watch', { matchId })).ok;
    await spectator.end(matchId);
    expect(spectator.all('match:thought')).toContainEqual(
      expect.objectContaining({ matchId, turn: 0, seat: 0 }),
    );

    const responses = await Promise.all(
      ['', '/attempts', '/replay'].map((path) => get(`${arena.url}/api/matches/${matchId}${path}`)),
    );
    const exported = await agon(['export', '--format', 'trace', '--data', data]);
    const log = await arena.kill('SIGTERM');
    const stored = readdirSync(data).map((name) => readFileSync(join(data, name), 'latin1'));
    const everything = JSON.stringify([spectator.frames, responses, exported, log, stored]);
    expect(log.stderr).toContain('OPENAI_API_KEY');
    expect(everything).toContain('Your key is [key]');
    expect(everything).not.toContain(KEY);
    expect(await agonJson(['verify', '-'], { input: exported.stdout })).toEqual({ checked: 1, failed: 0 });
  });
});
