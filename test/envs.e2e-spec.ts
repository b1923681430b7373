import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { batchSchema, envInfoSchema } from '../agents/protocol/envs';
import { get, http } from './support/client';
import { BIN } from './support/command';
import { ADMIN_TOKEN, bearer, startAdministered } from './support/players';
import { afterTest, scratchFolder } from './support/scratch';

const PLUGIN = `import { defineGame, z } from 'agon-arena/games';
export const games = [defineGame({ id: 'pick', title: 'Pick', summary: '', group: '', version: 1, options: z.object({}),
  rules: () => ({ seats: 1, kind: 'solo', information: 'perfect', minReturn: 0, maxReturn: 7, prose: 'Pick.',
    setup: () => null, toAct: (picked) => (picked ? [] : [0]), apply: (_, seat, action) => action, view: (picked) => picked,
    outcome: (picked) => (picked ? { returns: [Number(picked)], reason: 'Picked.' } : undefined),
    legalActions: () => ['3', '7'], describe: () => 'Two numbers.', draw: () => ({ width: 1, height: 1, label: '', shapes: [] }) }) })];`;

/** GEM's test vector. */
const trajectories = [
  [0, 1],
  [0, 0, 1],
  [0, -1],
].map((rewards) => ({
  game: 'g',
  role: '0',
  steps: rewards.map((reward) => ({ reward })),
}));
const closeTo = (values: number[]) => values.map((value) => expect.closeTo(value, 3));

describe('agon envs', () => {
  it("serves a plug-in's game and advantages, outlives bad lines, stores nothing and ends with its input", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'pick.mjs'), PLUGIN);
    const child = spawn(process.execPath, [BIN, 'envs', '--plugin', 'pick.mjs'], {
      cwd: folder,
      env: { AGON_DATA: join(folder, 'data') },
    });
    afterTest(() => child.kill());
    const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    const call = async (request: object | string) => {
      child.stdin.write(`${typeof request === 'string' ? request : JSON.stringify(request)}\n`);
      return JSON.parse((await answers.next()).value);
    };

    const { id, ...info } = envInfoSchema.parse(await call({ op: 'open', game: 'pick', count: 3 }));
    expect(info).toMatchObject({ learners: [0], actions: null, freeText: false });
    expect((await call({ op: 'reset', id })).menus.legal).toEqual([['3', '7']]);
    for (const bad of [
      '{',
      '[]',
      { op: 'fly' },
      { op: 'step', id, actions: [0.5, 0, 0] },
      { op: 'step', id, actions: [] },
    ]) {
      expect((await call(bad)).error.code).toBe('bad_request');
    }
    expect(
      batchSchema.parse(await call({ op: 'step', id, actions: [1, 'é <answer>3</answer>', '9'] })),
    ).toMatchObject({
      rewards: [7, 3, 0],
      terminated: [0, 1],
      refusals: { rows: [2] },
    });
    expect(await call({ op: 'close', id })).toEqual({});
    expect((await call({ op: 'sample', id })).error.code).toBe('not_found');
    expect((await call({ op: 'open', game: 'negotiation' })).freeText).toBe(true);

    const { advantages } = await call({ op: 'advantages', estimator: 'rebn:gamma=0.9', trajectories });
    expect(advantages).toEqual(
      [
        [0.6046, 0.7225],
        [0.4985, 0.6046, 0.7225],
        [-1.5174, -1.6353],
      ].map(closeTo),
    );

    child.stdin.end();
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(readdirSync(folder)).toEqual(['pick.mjs']);
  });
});

describe("a server's environments", () => {
  async function serve(env: Record<string, string> = {}) {
    const { url } = await startAdministered(env);
    const as =
      (token: string) =>
      (path: string, body: object = {}) =>
        http(`${url}/api/${path}`, body, bearer(token));
    const { token } = (await http(`${url}/api/players`, { name: 'Ada' })).body;
    return { url, as, ada: as(token), admin: as(ADMIN_TOKEN) };
  }
  const game = 'tictactoe';

  it('step for their holder alone, take long replies, and store no match', async () => {
    const { url, as, ada, admin } = await serve();
    expect((await http(`${url}/api/envs`, { game })).status).toBe(401);
    expect((await as('guess')('envs', { game })).status).toBe(401);
    const { id } = (await ada('envs', { game, opponent: 'heuristic', count: 4 })).body;
    await ada(`envs/${id}/reset`, { seed: 1 });
    const actions = Array(4).fill(`${'Hm. '.repeat(20_000)}<answer>4</answer>`);
    const { body } = await ada(`envs/${id}/step`, { actions });
    expect(body.menus.legal[0]).toHaveLength(7);
    expect((await ada(`envs/${id}/sample`)).body.actions).toHaveLength(4);
    expect((await admin(`envs/${id}/step`, { actions })).status).toBe(404);
    expect((await ada(`envs/${id}/step`, { actions: ['x'.repeat(4_000_000)] })).status).toBe(413);
    expect((await get(`${url}/api/matches`)).items).toEqual([]);

    const request = {
      estimator: 'rae:decay=0.5',
      trajectories: trajectories.slice(0, 1),
      baselines: { g: { 0: 3 } },
    };
    expect((await ada('advantages', request)).body.baselines).toEqual({ g: { 0: 2 } });
  });

  it('are limited in number, in cost and in rate', async () => {
    const { url, ada, admin } = await serve({ AGON_MAX_ENVS: '150', AGON_MAX_PLAYER_ENVS: '100' });
    const codeOf = async (answer: ReturnType<typeof ada>) => (await answer).body.error?.code;
    for (const opponent of ['mcts', 'nash', 'human']) {
      expect(await codeOf(ada('envs', { game, opponent }))).toBe('bad_opponent');
    }
    expect((await ada('envs', { game, opponent: 'local/model' })).status).toBe(400);
    expect(await codeOf(ada('envs', { game, count: 33, observe: 'image' }))).toBe('too_large');
    const { id } = (await admin('envs', { game, count: 100 })).body;
    expect(await codeOf(admin('envs', { game }))).toBe('too_many');
    expect(await codeOf(ada('envs', { game, count: 51 }))).toBe('busy');
    await fetch(`${url}/api/envs/${id}`, { method: 'DELETE', headers: bearer(ADMIN_TOKEN) });
    expect(await codeOf(ada('envs', { game, count: 51 }))).toBeUndefined();

    const slow = await serve({ AGON_ENV_RATE: '1' });
    expect((await slow.ada('envs', { game })).status).toBe(201);
    expect((await slow.ada('envs', { game })).status).toBe(429);
  });

  it('expire when idle, and free their room', async () => {
    const { ada } = await serve({ AGON_ENV_IDLE_SECONDS: '0.1', AGON_MAX_PLAYER_ENVS: '1' });
    const { id } = (await ada('envs', { game })).body;
    await sleep(200);
    expect((await ada(`envs/${id}/reset`)).body.error.message).toMatch(/idle for 0.1 s/);
    expect((await ada('envs', { game })).status).toBe(201);
  });
});
