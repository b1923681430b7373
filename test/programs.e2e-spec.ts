import { startArena } from './support/arena';
import { Client, get, register } from './support/client';
import { agonJson, launchServer } from './support/command';
import { startMockModel } from './support/mock-model';
import { scratchFolder } from './support/scratch';

/** By the name of the model that writes it: the body of `play`, and the reason for its loss. */
const FAILING: Record<string, [string, RegExp]> = {
  syntax: ['return (', /syntax error/],
  crash: ['return view.no.such', /crashed.*TypeError/],
  loop: ['for (;;);', /out of time/],
  stuck: ['[].indexOf.call({ length: 2 ** 50 }, 1)', /out of time/],
  bomb: ['for (const all = []; ; ) all.push(new ArrayBuffer(5e7))', /memory/],
  io: ['require("fs")', /input or output/],
};

const specOf = (name: string) => `llm:model=local/${name},prompt=code,seconds=0.5`;

async function programmers() {
  const model = await startMockModel(
    ({ model: name }) =>
      `\`\`\`js\nfunction play(view, legal) { ${FAILING[name]?.[0] ?? 'return legal[0]'} }\n\`\`\``,
  );
  const AGON_MODELS = [...Object.keys(FAILING), 'sound'].map(specOf).join(' ');
  return { requests: model.requests, env: { AGON_LOCAL_URL: model.url, AGON_MODELS } };
}

describe("a model's program", () => {
  it('loses its own match when it fails, and harms no other', async () => {
    const { env, requests } = await programmers();
    const { url } = await startArena(env);
    const play = async (name: string) => {
      const player = (await register(url, `against-${name}`)).autoplay();
      const { matchId } = await player.send('match:create', {
        game: 'tictactoe',
        seats: [specOf(name), 'me'],
      });
      return {
        ...(await player.end(matchId)),
        attempts: await get(`${url}/api/matches/${matchId}/attempts`),
      };
    };
    const failing = Object.entries(FAILING).map(async ([name, [, reason]]) => {
      expect(await play(name)).toMatchObject({
        returns: [-1, 1],
        attempts: Array(3).fill({ reason: expect.stringMatching(reason) }),
      });
    });
    const [sound] = await Promise.all([play('sound'), ...failing]);
    expect(sound.reason).toMatch(/line of three/);
    expect(sound.attempts.filter(({ call }: { call?: object }) => call)).toMatchObject([{ turn: 0 }]);
    expect(requests).toHaveLength(7);
  });

  it('is found again by another process', async () => {
    const { env, requests } = await programmers();
    const data = scratchFolder();
    const first = await launchServer(data, [], { env });
    const player = await register(first.url, 'ada');
    const { matchId } = await player.send('match:create', {
      game: 'tictactoe',
      seats: [specOf('sound'), 'me'],
    });
    await player.turn(matchId, 1);
    await first.kill('SIGKILL');
    const { url } = await launchServer(data, [], { env });
    const back = new Client(url, player.auth).autoplay();
    expect((await back.end(matchId)).reason).toMatch(/line of three/);
    expect(requests).toHaveLength(1);
  });

  it('is written once behind agon connect', async () => {
    const { env, requests } = await programmers();
    const { url } = await startArena();
    const match = ['--game', 'connect-four', '--against', 'random', '--matches', '1'];
    await agonJson(['connect', url, '--agent', specOf('sound'), '--name', 'ada', ...match], { env });
    expect((await get(`${url}/api/matches`)).items).toMatchObject([
      { reason: expect.stringMatching(/four/) },
    ]);
    expect(requests).toHaveLength(1);
  });

  it('is written anew for each match, and lets the command exit', async () => {
    const { env, requests } = await programmers();
    await agonJson(['play', 'tictactoe', specOf('sound'), 'random', '--matches', '3'], { env });
    expect(requests).toHaveLength(3);
  });
});
