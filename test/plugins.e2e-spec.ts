import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, describeInBrowser, playOut, visit } from './support/browser';
import { Client, get, seatPlayers } from './support/client';
import { agon, agonJson, launchServer, words } from './support/command';
import { startMockModel } from './support/mock-model';
import { scratchFile, scratchFolder } from './support/scratch';

const guide = readFileSync(join(__dirname, '../docs/plugins.md'), 'utf8');
const STICKS = /```js file=sticks\.mjs\n(.*?)```/s.exec(guide)![1]!;
const plugin = (code = STICKS) => ['--plugin', scratchFile('plugin.mjs', code)];

describe("the guide's game", () => {
  it('is played by search and by a model, and rated', async () => {
    const model = await startMockModel();
    const line = words('tournament --games sticks:count=7 --agents local/mock mcts:sims=500 --seed 1');
    const { ratings } = await agonJson([...plugin(), ...line], { env: { AGON_LOCAL_URL: model.url } });
    expect(ratings.players.map(({ name }: { name: string }) => name)).toEqual([
      'mcts:sims=500',
      'local/mock',
    ]);
    expect(model.requests[0]!.messages[0]!.content).toContain('There are 7 sticks.');
  });

  it('keeps its matches while its plug-in is absent, and a live one goes on when it is back', async () => {
    const data = scratchFolder();
    await agonJson([
      ...plugin(),
      ...words(`tournament --games sticks --agents random minimax --matches 2 --data ${data}`),
    ]);
    const first = await launchServer(data, plugin());
    const { matchId, players } = await seatPlayers(first.url, 'sticks');
    await first.kill('SIGTERM');

    const without = await launchServer(data);
    const { items } = await get(`${without.url}/api/matches?game=sticks`);
    expect(items).toMatchObject(
      ['paused', 'finished', 'finished'].map((status) => ({
        status,
        cannotReplay: expect.stringContaining('--plugin'),
      })),
    );
    expect((await get(`${without.url}/api/matches/${items[1].id}/replay`)).error.message).toContain(
      'plug-in that holds the game sticks',
    );
    expect((await get(`${without.url}/api/ratings?game=sticks`)).players).toHaveLength(2);
    await without.kill('SIGTERM');

    const { url } = await launchServer(data, plugin());
    expect(await new Client(url, players[0].auth).turn(matchId, 0)).toMatchObject({ game: 'sticks' });
  });

  it('voids only its own match when its rules throw', async () => {
    const { url } = await launchServer(
      scratchFolder(),
      plugin(STICKS.replace('Number(action.at(-1))', "(action === 'take 3' ? broken() : 1)")),
    );
    const { matchId, players, act } = await seatPlayers(url, 'sticks');
    const other = await players[0].send('match:create', { game: 'sticks', seats: ['me', 'me'] });
    await act(0, 0, 'take 3');
    expect(await players[1].end(matchId)).toMatchObject({
      status: 'void',
      reason: expect.stringContaining('broken is not defined'),
    });
    expect(await players[0].send('match:act', { matchId: other.matchId, turn: 0, action: 'take 1' })).toEqual(
      { ok: true },
    );
  });

  it.each([
    ['exports nothing', 'export const game = 1;', /must export a list named games/],
    ['is no JavaScript', 'export {', /plugin\.mjs: /],
    ['takes a name', STICKS.replace("id: 'sticks'", "id: 'hanabi'"), /already a game hanabi/],
    ['lacks a method', STICKS.replace('    draw,\n', ''), /rules of sticks, draw: /],
  ])('is refused if it %s', async (_, code, cause) => {
    expect(await agon([...plugin(code), 'games'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(cause),
    });
  });
});

describeInBrowser("the guide's game", () => {
  it('is played in the browser', async () => {
    const { url } = await launchServer(scratchFolder(), plugin());
    const page = await visit(url);
    await page.getByRole('link', { name: /^Sticks/ }).click();
    await button(page, /Play against minimax/).click();
    expect(await playOut(page)).toBeGreaterThan(2);
    await page.getByText(/took the last stick/).waitFor();
  });
});
