import { startArena } from './support/arena';
import { Client, get, register } from './support/client';
import { agon, agonJson, exportTraces, launch, launchServer, words } from './support/command';
import { firstLegal, startMockModel, type Respond } from './support/mock-model';
import { scratchFolder, until } from './support/scratch';

/** One that players may seat, and whose outages are not retried. */
async function hostedModel(respond?: Respond) {
  const server = await startMockModel(respond);
  return {
    ...server,
    env: { AGON_LOCAL_URL: server.url, AGON_LOCAL_RETRIES: '0', AGON_MODELS: 'local/mock' },
  };
}

describe('a hosted model', () => {
  it('has every attempt stored, and shown to a player only once the match is over', async () => {
    const { env, requests } = await hostedModel((request) =>
      request.messages.length === 1
        ? 'I hold the king, so <answer>raise</answer>'
        : { content: firstLegal(request), reasoning: 'Second thoughts.' },
    );
    const { url } = await startArena(env);
    const player = await register(url, 'ada');
    const { matchId } = await player.send('match:create', {
      game: 'kuhn-poker',
      seats: ['local/mock', 'me'],
    });
    await player.send('match:watch', { matchId });
    await player.turn(matchId, 1);
    expect(JSON.stringify(player.frames)).not.toMatch(/I hold the king|Second thoughts/);
    expect((await get(`${url}/api/matches/${matchId}/attempts`)).error.code).toBe('forbidden');

    await player.send('match:act', { matchId, turn: 1, action: 'check' });
    const measures = { inputTokens: 100, outputTokens: 10, latencyMs: expect.any(Number) };
    expect(await get(`${url}/api/matches/${matchId}/attempts`)).toMatchObject([
      { turn: 0, fault: 'illegal', action: 'raise', call: { messages: requests[0]!.messages, ...measures } },
      {
        turn: 0,
        action: 'check',
        call: {
          messages: requests[1]!.messages,
          reply: '<answer>check</answer>',
          reasoning: 'Second thoughts.',
        },
      },
      { turn: 1, action: 'check' },
    ]);
  });

  it('reasons before the spectators where no player sits', async () => {
    let isWatched = false;
    const { env } = await hostedModel(async (request) => {
      await until(() => isWatched);
      return { content: firstLegal(request), reasoning: 'Out loud.' };
    });
    const { url } = await startArena(env);
    const creator = await register(url, 'ada');
    const { matchId } = await creator.send('match:create', {
      game: 'tictactoe',
      seats: ['local/mock', 'random'],
    });
    const spectator = new Client(url);
    isWatched = (await spectator.send('match:watch', { matchId })).ok;
    expect(await spectator.first('match:attempt')).toMatchObject({
      matchId,
      turn: 0,
      call: { reasoning: 'Out loud.' },
    });
  });

  it("stops at the operator's budget for players' matches", async () => {
    const { env, requests } = await hostedModel();
    const { url } = await startArena({ ...env, AGON_MODEL_BUDGET: '400tokens' });
    const player = (await register(url, 'ada')).autoplay();
    const { matchId } = await player.send('match:create', { game: 'tictactoe', seats: ['local/mock', 'me'] });
    await player.first('match:update', ({ status }) => status === 'paused');
    expect([requests.length, (await get(`${url}/api/matches/${matchId}`)).reason]).toEqual([
      2,
      expect.stringContaining('budget'),
    ]);
  });

  it('pauses its match during an outage, and plays on after it', async () => {
    let isDown = true;
    const { env } = await hostedModel((request) => (isDown ? { status: 503 } : firstLegal(request)));
    const { url } = await startArena(env);
    const player = (await register(url, 'ada')).autoplay();
    const { matchId } = await player.send('match:create', { game: 'tictactoe', seats: ['me', 'local/mock'] });
    await player.first('match:update', ({ status }) => status === 'paused');
    expect(await get(`${url}/api/matches/${matchId}`)).toMatchObject({
      status: 'paused',
      reason: expect.stringContaining('503'),
    });
    isDown = false;
    expect((await player.end(matchId)).reason).toMatch(/line of three/);
  });
});

describe('agon tournament', () => {
  const small = words('tournament --games tictactoe --agents random local/mock --matches 8 --seed 1');

  it('runs to a table, leaving an agent out of a game that it cannot play', async () => {
    const { env } = await hostedModel();
    const data = scratchFolder();
    const command =
      'tournament --games tictactoe kuhn-poker mini-hanabi chameleon --agents random mcts local/mock --matches 2';
    const { code, stdout, stderr } = await agon([...words(command), '--data', data], { env });
    expect(code).toBe(0);
    expect(stderr).toMatch(/mcts cannot play chameleon: .* It is left out/);
    expect(stderr).toContain('20/20 matches');
    expect(stdout).toMatch(/\d {2}local\/mock +\d+ +-?\d+ to \d+ .* 14\b/);

    const exported = await exportTraces(data);
    const input = exported.map((trace) => JSON.stringify(trace)).join('\n');
    expect(await agonJson(['verify', '-'], { input })).toEqual({ checked: 20, failed: 0 });
    const [one, other] = exported.filter(({ game }) => game === 'chameleon');
    expect(one.seed).toBe(other.seed);
    expect(one.players.map((name: string, seat: number) => name === other.players[seat])).toEqual([
      false,
      false,
      false,
    ]);
  });

  it('resumes after kill -9 with the same matches, and repeats no stored call', async () => {
    const whole = await hostedModel();
    const [reference, data] = [scratchFolder(), scratchFolder()];
    await agonJson([...small, '--data', reference], { env: whole.env });

    const { env, requests } = await hostedModel((request) => {
      if (requests.length === 10) void interrupted.kill('SIGKILL');
      return requests.length === 10 ? new Promise(() => undefined) : firstLegal(request);
    });
    const interrupted = launch([...small, '--data', data, '--concurrency', '1'], { env });
    await interrupted.ended;
    expect(await agonJson([...small, '--data', data], { env })).toMatchObject({ played: 8, voided: 0 });
    expect(requests).toHaveLength(whole.requests.length + 1);
    const games = async (folder: string) =>
      (await exportTraces(folder)).map((trace) => JSON.stringify({ ...trace, id: 0 })).sort();
    expect(await games(data)).toEqual(await games(reference));
  });

  it('stops at a bad key, names its variable, and rates nobody for it', async () => {
    const { env } = await hostedModel(() => ({ status: 401 }));
    const data = scratchFolder();
    const { code, stderr } = await agon([...small, '--data', data], { env });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/AGON_LOCAL_KEY.*same command to resume/)]);
    expect((await agonJson(['rate', '--data', data])).players).toEqual([]);

    const mended = await hostedModel();
    const server = await launchServer(data, [], { env: mended.env });
    expect(await (await fetch(`${server.url}/metrics`)).text()).toContain('\nagon_live_matches 0\n');
    expect(mended.requests).toEqual([]);
  });

  it('fails, and says why, when every match is void', async () => {
    const { env } = await hostedModel(() => ({
      status: 400,
      body: { error: { message: 'maximum context length' } },
    }));
    expect(await agon(small, { env })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/No match could be finished.*context/),
    });
  });

  it('counts a match once, however often its seed is played again', async () => {
    const line = ['tournament', '--games', 'kuhn-poker', '--agents', 'random', 'nash', '--seed', '1'];
    const env = { AGON_DATA: scratchFolder() };
    const { ratings } = await agonJson(line, { env });
    await agonJson(line, { env });
    expect(await agonJson(['rate'], { env })).toEqual(ratings);
  });

  it('goes through the server that holds the data folder', async () => {
    const { env } = await hostedModel();
    const data = scratchFolder();
    const { url } = await launchServer(data, [], { env });
    const { played, ratings } = await agonJson([...small, '--data', data]);
    expect(played).toBe(8);
    expect(await get(`${url}/api/ratings`)).toEqual(ratings);
  });
});
