import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tournamentPlanSchema } from '../agents/protocol/tournaments';
import { play, type Turn } from '../agents/sdk';
import { startArena } from './support/arena';
import { describeInBrowser, visit } from './support/browser';
import { anyMove, get, http } from './support/client';
import { agon, agonJson, launchServer, words } from './support/command';
import { installedProject, ROOT, runIn } from './support/installed';
import { firstLegal, startMockModel } from './support/mock-model';
import { itWithPython, PYTHON } from './support/python';
import { scratchFolder, until } from './support/scratch';

beforeEach(() => void (process.env.AGON_TOKENS = scratchFolder()));

describe('the SDK', () => {
  it('plays as many queued matches as asked, several at once, and keeps its name for the next run', async () => {
    const { url } = await startArena();
    const open = new Set<string>();
    const bot = async (turn: Turn) => (
      open.add(turn.matchId),
      await until(() => open.size >= 3),
      anyMove(turn)
    );
    const run = (name: string, matches: number) =>
      play(bot, { url, name, games: ['hanabi:players=2'], matches, concurrency: 3 });
    const [ada, bo] = await Promise.all([run('ada', 5), run('bo', 5)]);
    await Promise.all([run('ada', 1), run('bo', 1)]);
    expect([ada.length, bo.length]).toEqual([5, 5]);
    expect((await get(`${url}/api/matches`)).items).toMatchObject(
      Array(6).fill({ status: 'finished', rated: true }),
    );
  });

  it('asks again after a refusal, with the reason, and takes a whole reply', async () => {
    const { url } = await startArena();
    const refusals: unknown[] = [];
    const bot = ({ attempt, refusal, legalActions }: Turn) => (
      refusals.push(refusal),
      attempt === 1 ? 'raise' : { reply: `Well. \\boxed{${legalActions![1]}}` }
    );
    const [result] = await play(bot, {
      url,
      name: 'ada',
      games: ['kuhn-poker'],
      against: 'random',
      matches: 1,
    });
    expect(refusals).toEqual([undefined, expect.stringContaining('check, bet')]);
    expect(result!.reason).toMatch(/showdown|folded/);
  });

  it("with no games, waits for a tournament's matches", async () => {
    const { url, arena } = await startArena();
    const { token } = (await http(`${url}/api/players`, { name: 'ada' })).body;
    const playing = play(anyMove, { url, token, games: [], matches: 4 });
    await arena.tournaments.start(
      tournamentPlanSchema.parse({ games: ['kuhn-poker'], agents: ['nash'], players: ['ada'], matches: 4 }),
    );
    expect((await playing).map(({ seat }) => seat).sort()).toEqual([0, 0, 1, 1]);
  });

  it("fails with the bot's own error, or the arena's", async () => {
    const { url } = await startArena();
    const options = { url, name: 'ada', games: ['tictactoe'], against: 'random' };
    await expect(play(() => Promise.reject(new Error('A bug')), options)).rejects.toThrow('A bug');
    await expect(play(() => 4 as never, options)).rejects.toThrow(/as a string/);
    await expect(play(anyMove, { ...options, games: ['tictacto'] })).rejects.toThrow(
      /Did you mean tictactoe/,
    );
    await expect(play(anyMove, { ...options, token: 'guess' })).rejects.toMatchObject({
      code: 'unauthorized',
    });
  });
});

describe('agon connect', () => {
  it('plays a model from home, with its history and further attempts, and sends the arena only actions', async () => {
    const model = await startMockModel(({ messages }) => {
      const asked = messages.findLast(({ content }) => content.includes('# Legal actions'))!;
      return asked === messages.at(-1)
        ? 'Private musing.'
        : `Private musing. ${firstLegal({ messages: [asked] })}`;
    });
    const { url } = await startArena();
    const line = words(
      `connect ${url} --agent llm:model=local/mock,history=on --game tictactoe --against random --matches 1`,
    );
    const { results } = await agonJson(line, { env: { AGON_LOCAL_URL: model.url } });
    expect(model.requests.slice(0, 4).map(({ messages }) => messages.length)).toEqual([1, 3, 3, 5]);
    expect(JSON.stringify(await get(`${url}/api/matches/${results[0].matchId}/attempts`))).not.toContain(
      'musing',
    );
    expect(await agon(['connect', 'arena', '--agent', 'random', '--game', 'tictactoe'])).toMatchObject({
      code: 2,
    });
  });
});

describe('the installed package', () => {
  it('loads as CommonJS, and has types that hold a bot to its contract', async () => {
    const { folder } = installedProject();
    expect(
      await runIn(folder, process.execPath, ['-p', "Object.keys(require('agon-arena/sdk')).sort().join()"]),
    ).toBe('ArenaError,play\n');
    writeFileSync(
      join(folder, 'bad.mts'),
      "import { play } from 'agon-arena/sdk';\nplay((turn) => turn.seat, { games: [] });\n",
    );
    const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'node20', 'bad.mts'];
    await expect(runIn(folder, join(ROOT, 'node_modules/.bin/tsc'), flags)).rejects.toThrow(
      /'number' is not assignable to type 'Move/,
    );
  });

  itWithPython(
    'seats a Python bot, a TypeScript bot and a model at Chameleon, and they finish across a crash',
    async () => {
      const { folder, bin } = installedProject();
      const data = scratchFolder();
      const first = await launchServer(data, [], { bin });
      const { url } = first;
      let restarted: Promise<unknown> | undefined;
      const model = await startMockModel((request) => {
        if (model.requests.length === 2)
          restarted = first
            .kill('SIGKILL')
            .then(() => launchServer(data, ['--port', new URL(url).port], { bin }));
        return firstLegal(request);
      });
      writeFileSync(
        join(folder, 'bot.mts'),
        `import { play, type Turn } from 'agon-arena/sdk';
       const bot = ({ turn, legalActions }: Turn): string => (console.log(turn), legalActions?.[0] ?? 'say zz ' + turn);
       await play(bot, { url: '${url}', name: 'typescript', games: ['chameleon'], matches: 1 });`,
      );
      await runIn(folder, join(ROOT, 'node_modules/.bin/tsc'), [
        '--strict',
        '--skipLibCheck',
        '--module',
        'node20',
        'bot.mts',
      ]);
      const python = `from agon_arena import play
def bot(turn):
    print(turn.turn)
    return turn.legal_actions[0] if turn.legal_actions else f"say yy {turn.turn}"
play(bot, url="${url}", name="python", games=["chameleon"], matches=1)`;

      const connect = [bin, 'connect', url, '--agent', 'local/mock', '--game', 'chameleon', '--matches', '1'];
      const [fromPython, fromTypeScript] = await Promise.all([
        runIn(folder, PYTHON, ['-c', python]),
        runIn(folder, process.execPath, ['bot.mjs']),
        runIn(folder, process.execPath, connect, { AGON_LOCAL_URL: model.url }),
      ]);
      expect(await restarted).toBeDefined();
      // Two descriptions and a vote each, and none asked for twice.
      expect([
        fromPython.trim().split('\n').length,
        fromTypeScript.trim().split('\n').length,
        model.requests.length,
      ]).toEqual([3, 3, 3]);
      const [match] = (await get(`${url}/api/matches`)).items;
      expect([match.status, match.moves.length]).toEqual(['finished', 9]);
      expect(
        (await get(`${url}/api/ratings`)).players.map(({ name }: { name: string }) => name).sort(),
      ).toEqual(['python', 'remote local/mock', 'typescript']);
    },
    120_000,
  );

  itWithPython('shares the token of a name between the two SDKs', async () => {
    const { url } = await startArena();
    const options = { url, name: "Zoë's bot", games: ['tictactoe'], against: 'random', matches: 1 };
    await play(anyMove, options);
    const python = `import agon_arena; print(agon_arena.play(lambda turn: turn.legal_actions[0], **${JSON.stringify(options)})[0].status)`;
    expect(
      await runIn(scratchFolder(), PYTHON, ['-c', python], { AGON_TOKENS: process.env.AGON_TOKENS! }),
    ).toBe('finished\n');
  });

  itWithPython(
    'passes the tests of the Python SDK',
    async () => {
      const { folder, bin } = installedProject();
      const args = ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', join(ROOT, 'agents/python')];
      expect(await runIn(folder, PYTHON, args, { AGON_BIN: bin })).toMatch(/^\d+ passed in/m);
    },
    180_000,
  );
});

describeInBrowser("the SDK's build for browsers", () => {
  it('plays a match from a page', async () => {
    const { url } = await launchServer(scratchFolder());
    const page = await visit(`${url}/connect`);
    await page.route('**/sdk.mjs', (route) =>
      route.fulfill({ path: join(ROOT, 'dist/sdk.mjs'), contentType: 'text/javascript' }),
    );
    const options = JSON.stringify({
      url,
      name: 'page',
      games: ['tictactoe'],
      against: 'random',
      matches: 2,
    });
    const results = await page.evaluate(
      `import('/sdk.mjs').then(({ play }) => play((turn) => turn.legalActions[0], ${options}))`,
    );
    expect(results).toMatchObject([
      { status: 'finished', seat: 0 },
      { status: 'finished', seat: 1 },
    ]);
  });
});
