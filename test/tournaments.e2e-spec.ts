import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { button, describeInBrowser, seriousViolations, visit } from './support/browser';
import { get, http, register } from './support/client';
import { agon, agonJson, exportTraces, launch, launchServer, words } from './support/command';
import { isOnPostgres, onSqlite, itOnce } from './support/engine';
import { firstLegal, localModel } from './support/mock-model';
import { ADMIN_TOKEN, startAdministered } from './support/players';
import { scratchFile, scratchFolder, until } from './support/scratch';

async function arena(env = {}) {
  const { url, admin } = await startAdministered(env);
  const post = async (path: string, body = {}) => (await admin(`tournaments${path}`, body)).body;
  const info = (id: string) => get(`${url}/api/tournaments/${id}`);
  const finished = (id: string) =>
    until(async () => ((await info(id)).status === 'finished' ? info(id) : undefined));
  return { url, post, info, finished };
}

describe('agon tournament', () => {
  it('reads a plan from a file, takes a late entrant without replaying the rest, and writes a report', async () => {
    const { env, requests } = await localModel();
    const plan = scratchFile(
      'plan.yaml',
      'name: Trial\r\ngames: [kuhn-poker]\r\nagents: [random, local/mock]\r\nmatches: 100\r\n',
    );
    const { id, played } = await agonJson(['tournament', plan, '--matches', '4'], { env });
    const paid = requests.length;
    const report = join(scratchFolder(), 'report.html');
    const later = await agonJson(['tournament', '--resume', id, '--agents', 'nash', '--report', report], {
      env,
    });
    expect([played, later.id, later.played]).toEqual([4, id, 12]);
    expect(requests.length - paid).toBeLessThanOrEqual(2 * 4);
    expect(readFileSync(report, 'utf8')).toMatch(/Trial.*nash/s);
    expect(await agonJson(['tournament', '--list'], { env })).toMatchObject([
      { id, status: 'finished', planned: 12 },
    ]);
    expect(
      await agon(['tournament', scratchFile('plan.json', '{"games": ["tictactoe"], "agent": []}')]),
    ).toMatchObject({ code: 2, stderr: expect.stringContaining('"agent"') });
  });

  itOnce('never writes its report over a plan', async () => {
    const plan = scratchFile('plan.yaml', 'name: Precious\n');
    const outcome = await agon([
      ...words('tournament --games tictactoe --agents random heuristic --report'),
      plan,
    ]);
    expect(readFileSync(plan, 'utf8')).toBe('name: Precious\n');
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining('end its name in .html') });
  });

  it.each([
    ['swiss --matches 2', 8],
    ['adaptive --rounds 3', 12],
  ])('plays --format %s to exactly the estimated matches, through kill -9', async (format, matches) => {
    const { env, requests } = await localModel((request) => {
      if (requests.length === 4) void killed.kill('SIGKILL');
      return firstLegal(request);
    });
    const line = words(
      `tournament --games tictactoe --agents random heuristic minimax local/mock --format ${format}`,
    );
    expect(await agonJson([...line, '--dry-run'], { env })).toMatchObject({ matches, dollars: null });
    expect(requests).toEqual([]);
    const killed = launch(line, { env });
    expect((await killed.ended).code).toBeNull();
    expect(await agonJson(line, { env })).toMatchObject({ played: matches, voided: 0 });
    expect(await agonJson(['tournament', '--list'], { env })).toHaveLength(1);
  });

  itOnce('estimates tokens and money near to what is then spent', async () => {
    const { env } = await localModel((request) => ({
      content: firstLegal(request),
      usage: { prompt_tokens: Math.ceil(request.messages[0]!.content.length / 4), completion_tokens: 100 },
    }));
    const config = scratchFile('agon.yaml', 'prices: { local/mock: { input: 1, output: 5 } }');
    const line = words(
      `tournament --config ${config} --games kuhn-poker chameleon --agents heuristic llm:model=local/mock,maxTokens=100`,
    );
    const [estimate, { spent }] = [
      await agonJson([...line, '--dry-run'], { env }),
      await agonJson(line, { env }),
    ];
    for (const unit of ['tokens', 'dollars'])
      expect(Math.abs(Math.log(estimate[unit] / spent[unit]))).toBeLessThan(0.3);
  });

  itOnce.each([
    ['llm:model=local/mock,maxTokens=500', '0.02usd', 0.02 / ((100 * 1 + 500 * 5) / 1e6)],
    ['local/mock', '5ktokens', 5000 / 600],
  ])(
    'keeps %s within %s, calls in flight included, and goes on with more',
    async (agent, budget, affordable) => {
      const { env, requests } = await localModel(async (request) => {
        await sleep(30);
        return { content: firstLegal(request), usage: { prompt_tokens: 100, completion_tokens: 500 } };
      });
      const config = scratchFile('agon.yaml', 'prices: { local/mock: { input: 1, output: 5 } }');
      const line = words(
        `tournament --config ${config} --games tictactoe --agents random ${agent} --matches 16`,
      );
      for (const run of [1, 2]) {
        expect([run, await agon([...line, '--budget', budget], { env })]).toMatchObject([
          run,
          { code: 1, stderr: expect.stringContaining('budget') },
        ]);
      }
      expect(requests.length).toBeLessThanOrEqual(affordable);
      expect(requests.length).toBeGreaterThan(affordable - 3);
      const { played, voided, spent } = await agonJson([...line, '--budget', '1Mtokens'], { env });
      expect([played, voided, spent.tokens]).toEqual([16, 0, 600 * requests.length]);
    },
  );

  itOnce(
    'counts every call of a tree of thought against its budget, and finishes the matches that it begins',
    async () => {
      const { env, requests } = await localModel();
      const line = words(
        'tournament --games kuhn-poker --agents llm:model=local/mock,prompt=tot,maxTokens=100 random --matches 100 --budget 30ktokens',
      );
      expect((await agon(line, { env })).code).toBe(1);
      const [{ id, played }] = await agonJson(['tournament', '--list'], { env });
      expect(played).toBeGreaterThanOrEqual(requests.length / 5 / 2 - 1);
      expect(await agon(['tournament', '--resume', id, '--dry-run'], { env })).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('--dry-run does not go'),
      });
      const { spent } = await agonJson(['tournament', '--resume', id, '--budget', '1Mtokens'], { env });
      expect(spent.tokens).toBe(110 * requests.length);
    },
  );

  itOnce('spends the matches of adaptive pairing on the contenders for first place', async () => {
    const line =
      'tournament --games tictactoe --agents minimax heuristic random mcts:sims=1 mcts:sims=2 mcts:sims=3 --format adaptive --rounds 20 --seed 1';
    const { played, ratings } = await agonJson(words(line));
    const matchesOf = (name: string) =>
      ratings.players.find((player: { name: string }) => player.name === name).matches;
    expect(played).toBe(20 * 3 * 2);
    expect(matchesOf('heuristic')).toBeGreaterThan(2 * matchesOf('random'));
  });

  itOnce('plays each random opening from both seats', async () => {
    const env = { AGON_DATA: scratchFolder() };
    await agonJson(
      words('tournament --games tictactoe --agents minimax heuristic --openings 3 --matches 8 --seed 1'),
      { env },
    );
    const traces = await exportTraces(env.AGON_DATA);
    const openings = (first: string) =>
      traces
        .filter(({ players }) => players[0] === first)
        .map(({ moves }) => JSON.stringify(moves.slice(0, 3)))
        .sort();
    expect(openings('minimax')).toEqual(openings('heuristic'));
    expect(new Set(openings('minimax')).size).toBe(4);
  });
});

describe('agon compare', () => {
  it('keeps to its cap, and goes on from there when that is raised', async () => {
    const env = { AGON_DATA: scratchFolder() };
    const { id, played } = await agonJson(
      words('compare minimax random --games tictactoe --matches 2 --seed 1'),
      { env },
    );
    const later = await agonJson(['tournament', '--resume', id, '--matches', '500'], { env });
    expect([played, later.id, later.verdict.conclusion]).toEqual([2, id, 'better']);
  });

  itOnce.each([
    ['minimax random --games tictactoe', 'better'],
    ['random heuristic --games mini-hanabi chameleon', 'worse'],
    ['minimax nash --games tictactoe --margin 0.1', 'equal'],
    ['nash nash:alpha=0 --games kuhn-poker --matches 8', 'undecided'],
  ])('finds %s %s, and stops', async (line, conclusion) => {
    const { verdict, played } = await agonJson(words(`compare ${line} --seed 1`));
    expect([verdict.conclusion, played < 400]).toEqual([conclusion, true]);
  });
});

describe('a tournament on a server', () => {
  it('pauses, resumes and cancels, and never shows its seed', async () => {
    let allowed = 0;
    const { env, requests } = await localModel(
      async (request) => (await until(() => requests.indexOf(request) < allowed), firstLegal(request)),
    );
    const { url, post, info } = await arena(env);
    const { id } = await post('', {
      games: ['kuhn-poker'],
      agents: ['local/mock', 'local/other'],
      concurrency: 1,
      seed: 'sesame',
    });
    await until(() => requests.length);
    expect(await post(`/${id}/pause`)).toMatchObject({ status: 'paused', played: 0 });
    allowed = 2;
    await until(async () => (await info(id)).played === 1);
    expect((await get(`${url}/api/matches`)).items).toHaveLength(1);

    expect(await post(`/${id}/resume`)).toMatchObject({ status: 'running' });
    await until(() => requests.length === 3);
    expect(await post(`/${id}/cancel`)).toMatchObject({ status: 'cancelled', played: 1, voided: 1 });
    expect((await post(`/${id}/resume`)).error.code).toBe('conflict');
    expect(JSON.stringify([await info(id), await get(`${url}/api/tournaments`)])).not.toContain('sesame');
    allowed = Infinity;
  });

  it.each([
    ['skip', { played: 2, voided: 4, voidReason: 'gone did not turn up.' }],
    ['forfeit', { played: 6, voided: 0 }],
  ])('seats players, one match at a time, with the rule %s for the absent', async (absent, outcome) => {
    const { url, post, finished } = await arena();
    await http(`${url}/api/players`, { name: 'gone' });
    const bot = (await register(url, 'ada')).autoplay();
    await bot.send('lobby:unwatch', {});
    const { id } = await post('', {
      games: ['tictactoe'],
      agents: ['random'],
      players: ['ada', 'gone'],
      matches: 2,
      graceSeconds: 0.3,
      absent,
    });
    expect(await finished(id)).toMatchObject(outcome);
    const visits = bot.frames.filter(([name]) => name === 'match:update').map(([, { matchId }]) => matchId);
    expect(visits.filter((matchId, index) => matchId !== visits[index - 1])).toHaveLength(4);
    expect(
      (await post('', { games: ['tictactoe'], agents: ['random'], players: ['nobody'] })).error.message,
    ).toContain('"nobody"');
  });

  it('starts at its time, and enters the next of its series', async () => {
    const { url, post, finished } = await arena();
    const startAt = Date.now() + 1500;
    const plan = {
      games: ['tictactoe'],
      agents: ['random', 'heuristic'],
      matches: 2,
      startAt: new Date(startAt).toISOString(),
      everyMinutes: 60,
    };
    const { id } = await post('', plan);
    await finished(id);
    for (const { createdAt } of (await get(`${url}/api/matches`)).items)
      expect(Date.parse(createdAt)).toBeGreaterThanOrEqual(startAt);
    const next = await until(async () =>
      (await get(`${url}/api/tournaments`)).items.find(
        ({ status }: { status: string }) => status === 'scheduled',
      ),
    );
    expect([next.played, Date.parse(next.plan.startAt)]).toEqual([0, startAt + 3_600_000]);
  });
});

describe('the queue', () => {
  it('fills a table with the house agent for a player who asks', async () => {
    const { url } = await arena();
    const bot = (await register(url, 'ada')).autoplay();
    await bot.send('queue:join', { game: 'chameleon', fillAfterSeconds: 0.2 });
    await bot.first('match:end');
    expect(
      (await get(`${url}/api/ratings`)).players.map(({ name }: { name: string }) => name).sort(),
    ).toEqual(['ada', 'heuristic']);
  });
});

(isOnPostgres ? onSqlite : describeInBrowser)('the tournament pages', () => {
  it('estimate, start, show and extend a tournament, on a phone', async () => {
    const { url } = await launchServer(scratchFolder(), [], { env: { AGON_ADMIN_TOKEN: ADMIN_TOKEN } });
    const page = await visit(`${url}/tournaments`, { viewport: { width: 390, height: 800 } });
    const isSound = async () =>
      expect([
        await seriousViolations(page),
        await page.evaluate(() => document.documentElement.scrollWidth <= 390),
      ]).toEqual([[], true]);
    await button(page, 'Start').click();
    await page.getByText('This needs the admin token').waitFor();
    await page.getByLabel('Admin token').fill(ADMIN_TOKEN);
    await button(page, 'Estimate').click();
    await page.getByText('30 matches; about 0 tokens').waitFor().then(isSound);
    await button(page, 'Start').click();
    await page.getByText('30 of 30 matches').waitFor();
    await page.getByText('Manage').click();
    await page.getByLabel('Add an agent').fill('minimax');
    await button(page, 'Apply').click();
    await page.getByText('60 of 60 matches').waitFor().then(isSound);
  });
});
