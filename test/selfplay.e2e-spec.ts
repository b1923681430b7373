import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BatchInfo } from '../agents/protocol/training';
import { groupBy } from '../games/core/lists';
import { startArena } from './support/arena';
import { get, http } from './support/client';
import { agon, agonJson, launch, launchServer } from './support/command';
import { itOnce } from './support/engine';
import { firstLegal, localModel } from './support/mock-model';
import { afterTest, scratchFile, scratchFolder, until } from './support/scratch';
import { isAvailable, startPostgres, startRedis } from './support/services';

const TOKEN = 'the admin token of these tests';
const AS_ADMIN = { authorization: `Bearer ${TOKEN}` };
const KUHN = { games: ['kuhn-poker'], agent: 'random', matches: 6 };
const words = (line: string) => line.split(' ');
const parse = (text: string) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const distinct = (values: unknown[]) => [...new Set(values.map((value) => JSON.stringify(value)))];

async function arena(env = {}) {
  const { url } = await startArena({ ...env, AGON_ADMIN_TOKEN: TOKEN });
  const ask = (path: string, body?: object) => http(`${url}/api/${path}`, body, AS_ADMIN);
  const when = (id: string, isTime: (batch: BatchInfo) => unknown) =>
    until(async (): Promise<BatchInfo | undefined> => {
      const { body } = await ask(`batches/${id}`);
      return isTime(body) ? body : undefined;
    });
  const text = async (id: string, format = 'turns') =>
    (await fetch(`${url}/api/batches/${id}/lines?format=${format}`, { headers: AS_ADMIN })).text();
  const play = async (plan: object) => {
    const { body } = await ask('batches', plan);
    if (body.error) throw new Error(body.error.message);
    const batch = await when(body.id, ({ status }) => status === 'finished');
    return { ...batch, turns: parse(await text(batch.id)), traces: parse(await text(batch.id, 'trace')) };
  };
  return { url, ask, when, text, play };
}

describe('batches over HTTP', () => {
  it('numbers them, deals each anew, and carries the baselines from one to the next', async () => {
    const { url, play, text } = await arena();
    const plan = { ...KUHN, run: 'first', seed: 'secret' };
    const batches = [await play(plan), await play(plan)] as const;
    expect(batches.map(({ number, played }) => [number, played])).toEqual([
      [1, 6],
      [2, 6],
    ]);
    expect(distinct(batches.flatMap(({ traces }) => traces.map(({ seed }) => seed)))).toHaveLength(12);

    const baselines = [0, 0];
    for (const { traces, turns } of batches) {
      for (const { id, returns } of traces) {
        for (const seat of [0, 1]) baselines[seat] = 0.95 * baselines[seat]! + 0.05 * returns[seat];
        const own = turns.filter(({ match }) => match === id);
        expect(own.length).toBeGreaterThanOrEqual(2);
        for (const { seat, advantage } of own)
          expect(advantage).toBeCloseTo(returns[seat] - baselines[seat]!, 9);
      }
    }
    expect(parse(await text(batches[0].id))).toEqual(batches[0].turns);

    const other = await play({ ...plan, run: 'second' });
    const seeds = ({ traces }: typeof other) => traces.map(({ seed }) => seed).sort();
    expect(seeds(other)).toEqual(seeds(batches[0]));

    const run = await get(`${url}/api/runs/first`);
    const wins = (seat: number) => batches[1].traces.filter(({ returns }) => returns[seat] > 0).length;
    expect(run.batches[1].health.map(({ winRate }: { winRate: number }) => winRate)).toEqual([
      wins(0) / 6,
      wins(1) / 6,
    ]);
    expect(JSON.stringify(run)).not.toContain('secret');
    expect(await get(`${url}/api/runs/first?limit=1`)).toMatchObject({
      batches: [{ number: 1 }],
      nextAfter: 1,
    });
    expect((await get(`${url}/api/runs`)).items).toMatchObject([
      { name: 'second' },
      { name: 'first', latest: { number: 2 } },
    ]);
    expect((await get(`${url}/api/tournaments`)).items).toEqual([]);
    expect((await get(`${url}/api/matches`)).items.map(({ rated }: { rated: boolean }) => rated)).toEqual(
      Array(18).fill(false),
    );
  });

  it('plays a group from one deal, seated alike, with luck of its own for each agent', async () => {
    const { play } = await arena();
    const { traces, turns } = await play({
      games: ['tictactoe'],
      agent: 'random',
      against: ['heuristic'],
      matches: 12,
      group: 6,
      advantage: 'grpo',
    });
    const groups = [...groupBy(traces, ({ seed }) => seed).values()];
    expect(groups.map((group) => distinct(group.map(({ players }) => players))).sort()).toEqual([
      ['["heuristic","random"]'],
      ['["random","heuristic"]'],
    ]);
    for (const group of groups) expect(distinct(group.map(({ moves }) => moves)).length).toBeGreaterThan(1);
    expect(distinct(turns.map(({ agent }) => agent))).toEqual(['"random"']);
  });

  itOnce('meets fixed opponents in turn, and draws from a pool by the seed', async () => {
    const { play } = await arena();
    const opponents = ['heuristic', 'nash'];
    const seatings = async (plan: object) =>
      (await play({ ...KUHN, matches: 16, seed: 1, ...plan })).traces
        .map(({ seed, players }) => `${players} ${seed}`)
        .sort();
    const counts = (all: string[]) =>
      [...groupBy(all, (each) => each.split(' ')[0]!).values()].map(({ length }) => length);
    expect(counts(await seatings({ run: 'fixed', against: opponents }))).toEqual([4, 4, 4, 4]);
    const drawn = await seatings({ run: 'one', pool: opponents });
    expect(await seatings({ run: 'two', pool: opponents })).toEqual(drawn);
    expect(counts(drawn)).toHaveLength(4);
    expect(counts(drawn)).not.toEqual([4, 4, 4, 4]);
    expect(drawn.filter((each: string) => each.startsWith('random'))).toHaveLength(8);
  });

  itOnce('ends a match at an invalid reply under marshal, unless given more attempts', async () => {
    const { env, requests } = await localModel(() => 'I pass.');
    const { play } = await arena(env);
    const plan = { ...KUHN, agent: 'local/mock', matches: 2, advantage: 'marshal' };
    const { turns, health } = await play(plan);
    expect(turns).toMatchObject(Array(2).fill({ valid: false, parts: { format: -10 } }));
    expect(health?.[0]?.invalidRate).toBe(1);
    expect((await play({ ...plan, attempts: 2 })).turns).toHaveLength(4);
    expect(requests.map(({ body }) => body.logprobs)).toEqual(Array(6).fill(true));
  });

  it('holds a batch at its budget, takes it up when asked again, and lets it be cancelled', async () => {
    const { env, requests } = await localModel();
    const { ask, when, play } = await arena(env);
    const plan = { ...KUHN, agent: 'local/mock' };
    const held = async () =>
      when((await ask('batches', { ...plan, budget: '300tokens' })).body.id, ({ heldUp }) => heldUp);
    const { id, heldUp, spent } = await held();
    expect(heldUp).toContain('budget');
    expect(spent.tokens).toBeLessThanOrEqual(300);
    expect((await ask(`batches/${id}/lines`)).status).toBe(409);
    expect((await ask('batches', { ...plan, matches: 2 })).body.error.message).toContain(`--cancel ${id}`);
    expect((await ask(`tournaments/${id}/resume`, { matches: 9 })).status).toBe(409);

    const resumed = await play({ ...plan, budget: '1Mtokens' });
    expect([resumed.id, resumed.played, resumed.turns.length]).toEqual([id, 6, requests.length]);

    await ask(`tournaments/${(await held()).id}/cancel`, {});
    expect((await play(KUHN)).number).toBe(3);
    expect((await ask('runs/selfplay')).body.batches.map(({ status }: BatchInfo) => status)).toEqual([
      'finished',
      'cancelled',
      'finished',
    ]);
  });

  itOnce("scores by a judge's marks once it answers, and asks it nothing twice", async () => {
    const marks = {
      abstraction: 1,
      structure: 0.5,
      principles: 0,
      deepening: 1,
      adaptation: 0,
      coherence: -1,
    };
    const patterns = { caseAnalysis: true, expectedValue: false, patternRecognition: false };
    let isDown = true;
    const { env, requests } = await localModel((request) => {
      if (request.model !== 'judge') return firstLegal(request);
      if (isDown) return { status: 503 };
      const verdict = request.messages[0]!.content.includes('caseAnalysis') ? patterns : marks;
      return `<verdict>${JSON.stringify(verdict)}</verdict>`;
    });
    const { ask, when, play, text } = await arena({ ...env, AGON_LOCAL_RETRIES: '0' });
    const plan = { ...KUHN, agent: 'local/mock', matches: 1, advantage: 'stratagem', judge: 'local/judge' };
    const held = await when((await ask('batches', plan)).body.id, ({ heldUp }) => heldUp);
    expect(held).toMatchObject({ status: 'scoring', heldUp: expect.stringContaining('could not be scored') });

    isDown = false;
    const { id, turns, traces, health } = await play(plan);
    expect(id).toBe(held.id);
    // φ is 0.525 and ψ is -0.05, and the baseline starts at 0.
    expect(turns.map(({ advantage }) => advantage)).toEqual(
      turns.map(({ seat }) => expect.closeTo(0.525 * traces[0].returns[seat] - 0.01, 9)),
    );
    expect(health?.[0]?.patterns).toMatchObject({ caseAnalysis: 1, expectedValue: 0 });
    const asked = requests.length;
    expect([parse(await text(id)), requests.length]).toEqual([turns, asked]);
  });

  itOnce('leaves the judge out of lines whose advantage needs none', async () => {
    const patterns = { caseAnalysis: true, expectedValue: false, patternRecognition: false };
    const { env } = await localModel((request) =>
      request.model === 'judge' ? `<verdict>${JSON.stringify(patterns)}</verdict>` : firstLegal(request),
    );
    const { play } = await arena(env);
    const { health, turns } = await play({ ...KUHN, agent: 'local/mock', matches: 1, judge: 'local/judge' });
    expect(health?.[0]?.patterns).toMatchObject({ caseAnalysis: 1 });
    expect(distinct(turns.map(({ labels }) => labels.source))).toEqual(['""']);
  });

  const itInCluster = isAvailable('postgres') && isAvailable('redis-server') ? itOnce : it.skip;
  itInCluster('makes one batch of two requests at once to a cluster', async () => {
    let isOpen = false;
    const { env, requests } = await localModel(
      async (request) => (await until(() => isOpen), firstLegal(request)),
    );
    const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
    afterTest(() => Promise.all([postgres.close(), redis.close()]));
    const shared = { ...env, DATABASE_URL: await postgres.newDatabase(), REDIS_URL: redis.url };
    const nodes = await Promise.all([arena(shared), arena(shared)]);
    const begun = await Promise.all(nodes.map(({ ask }) => ask('batches', { ...KUHN, agent: 'local/mock' })));
    isOpen = true;
    const { id } = begun[0]!.body;
    expect(begun.map(({ body }) => body.id)).toEqual([id, id]);
    await Promise.all(nodes.map(({ when }) => when(id, ({ status }) => status === 'finished')));
    const [one = '', other] = await Promise.all(nodes.map(({ text }) => text(id)));
    expect([other, parse(one).length]).toEqual([one, requests.length]);
    for (const { ask } of nodes) {
      expect((await ask('runs')).body.items).toMatchObject([{ latest: { number: 1 } }]);
      expect((await ask('tournaments')).body.items).toEqual([]);
    }
  });

  itOnce('refuses a bad plan before it stores anything', async () => {
    const { ask } = await arena();
    for (const [change, words] of [
      [{ group: 4 }, 'groups of 4'],
      [{ against: ['nash'], pool: ['nash'] }, 'not both'],
      [{ advantage: 'grpo' }, 'group of 2'],
      [{ advantage: 'rea' }, 'no advantage'],
      [{ advantage: 'stratagem' }, 'needs a judge'],
      [{ judge: 'random' }, 'must be a model'],
      [{ agent: 'human' }, 'hosted agents'],
      [{ pool: ['minimax'] }, 'cannot play'],
      [{ run: '../up' }, 'letters'],
      [{ games: ['kuhn-poker', 'tictactoe'], matches: 60_000 }, 'at most 100000'],
    ] as const) {
      const { status, body } = await ask('batches', { ...KUHN, ...change });
      expect([status, body.error.message]).toEqual([400, expect.stringContaining(words)]);
    }
    const asTournament = { games: KUHN.games, agents: ['random', 'nash'], format: 'selfplay' };
    expect((await ask('tournaments', asTournament)).body.error.message).toContain('/api/batches');
    expect((await ask('runs')).body.items).toEqual([]);
    expect([(await ask('runs/none')).status, (await ask('batches/none/lines')).status]).toEqual([404, 404]);
  });
});

describe('agon selfplay', () => {
  it('resumes after kill -9 without paying twice, and writes only whole batches', async () => {
    const { env, requests } = await localModel((request) => {
      if (requests.length === 5) void killed.kill('SIGKILL');
      return firstLegal(request);
    });
    const out = scratchFolder();
    const command = [
      ...words(
        'selfplay --games kuhn-poker --agent local/mock --matches 4 --concurrency 1 --batches 2 --out',
      ),
      out,
    ];
    const killed = launch(command, { env });
    await killed.ended;
    expect(readdirSync(out)).toEqual([]);

    const batches = await agonJson(command, { env });
    expect(readdirSync(out)).toEqual(['batch-0001.jsonl', 'batch-0002.jsonl']);
    const turns = batches.flatMap(({ file }: { file: string }) => parse(readFileSync(file, 'utf8')));
    // The call in flight was lost.
    expect(turns).toHaveLength(requests.length - 1);
  });

  itOnce('has as many calls in flight as --concurrency says', async () => {
    const { env, requests } = await localModel(async (request) => {
      await until(() => requests.length >= 20);
      return firstLegal(request);
    });
    const { stdout } = await agon(
      words('selfplay --games kuhn-poker --agent local/mock --matches 20 --concurrency 20'),
      { env },
    );
    expect(stdout).toMatch(/Batch 1 of selfplay: 20 matches played.*kuhn-poker/s);
  });

  itOnce('plays through a running server, and reads a batch again', async () => {
    const [data, out, again] = [scratchFolder(), scratchFolder(), join(scratchFolder(), 'new')];
    const { url } = await launchServer(data);
    const [{ id, file }] = await agonJson([
      ...words('selfplay --games tictactoe --agent random --matches 3 --out'),
      out,
      '--data',
      data,
    ]);
    expect((await get(`${url}/api/runs/selfplay`)).batches).toMatchObject([{ id, status: 'finished' }]);
    const [copy] = await agonJson(['selfplay', '--read', '1', '--out', again, '--data', data]);
    expect(readFileSync(copy.file, 'utf8')).toBe(readFileSync(file, 'utf8'));
    expect(distinct(parse(readFileSync(file, 'utf8')).map(({ match }) => match))).toHaveLength(3);
  });

  itOnce('finds out that it cannot write before it pays', async () => {
    const { env, requests } = await localModel();
    const out = join(scratchFile('file', ''), 'out');
    const { code, stderr } = await agon(
      [...words('selfplay --games kuhn-poker --agent local/mock --out'), out],
      { env },
    );
    expect([code, stderr, requests, existsSync(out)]).toEqual([2, expect.stringContaining(out), [], false]);
  });
});
