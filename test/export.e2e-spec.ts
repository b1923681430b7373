import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadGame } from '../games/catalogue';
import { toSeed } from '../games/core/chance';
import type { MatchEvent, ModelCall } from '../games/core/events';
import { range } from '../games/core/lists';
import type { Clock } from '../src/cluster/clock';
import { readConfig } from '../src/config/config';
import { Database } from '../src/database/database';
import { Dealer } from '../src/matches/dealer';
import { MatchStore } from '../src/matches/match-store';
import type { MatchRecord } from '../src/matches/match.entity';
import { openRoom } from '../src/matches/room';
import { exportLines, playsByMatch, type ExportOptions } from '../src/training/export';
import { agon } from './support/command';
import { databaseOf } from './support/engine';
import { firstLegal, startMockModel } from './support/mock-model';
import { afterTest, scratchFile, scratchFolder } from './support/scratch';

/** Seat 0 takes the top row. */
const WIN = ['0', '3', '1', '4', '2'];
/** Seat 1 takes the middle row. */
const LOSS = ['0', '3', '1', '4', '8', '5'];

const parse = (text: string) => text.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
const move = (turn: number, action: string, call?: ModelCall): MatchEvent => ({
  type: 'move',
  turn,
  seat: turn % 2,
  action,
  call,
});
const moves = (actions: string[]) => actions.map((action, turn) => move(turn, action));
const refusal = (turn: number, action: string): MatchEvent => ({
  type: 'refusal',
  turn,
  seat: turn % 2,
  fault: 'illegal',
  reason: 'No such cell.',
  action,
});

/** A store that is given whole logs: by default of tic-tac-toe, between ada and bob. */
async function stored() {
  const data = scratchFolder();
  const config = readConfig({ data }, databaseOf(data));
  const database = await Database.open(config);
  afterTest(() => database.close());
  const [store, dealer] = [new MatchStore(database), await Dealer.create(config)];
  let now = 1000;

  async function add(events: MatchEvent[], terms: Partial<MatchRecord> & { names?: string[] } = {}) {
    const { game = 'tictactoe', names = ['ada', 'bob'], createdAt = now++, ...rest } = terms;
    const seats = names.map((name) => ({ type: 'hosted', name }) as const);
    const stamp = { createdAt, clockTime: 0 };
    const fresh = dealer.record(dealer.deal(loadGame(game), toSeed(1)), seats, { rated: false });
    const entries = events.map((event) => ({ event, ...stamp }));
    const after = { ...openRoom({ ...fresh, ...stamp }, entries, {} as Clock).record, ...rest };
    await store.add({ after, position: 0, entries });
    return after.id;
  }
  async function text(options: Partial<ExportOptions> = {}) {
    let all = '';
    for await (const line of exportLines(store, {}, { format: 'turns', ...options })) all += line;
    return all;
  }
  const lines = async (options?: Partial<ExportOptions>) => parse(await text(options));
  const command = (...args: string[]) => agon(['export', '--data', data, ...args]);
  return { store, add, text, lines, command };
}

describe('turns', () => {
  it('show each seat what it saw before acting, and pay a seat that did not move last', async () => {
    const { add, lines } = await stored();
    await add(moves(WIN));
    const turns = await lines();
    expect(
      turns.map(({ agent, completion, reward, return: later }) => [agent, completion, reward, later]),
    ).toEqual([
      ['ada', '<answer>0</answer>', 0, 1],
      ['bob', '<answer>3</answer>', 0, -1],
      ['ada', '<answer>1</answer>', 0, 1],
      ['bob', '<answer>4</answer>', -1, -1],
      ['ada', '<answer>2</answer>', 1, 1],
    ]);
    expect(turns[3].messages).toEqual([
      { role: 'user', content: expect.stringContaining('# Legal actions\n2\n4\n5\n6\n7\n8\n') },
    ]);
  });

  it('give a reward to the attempt that it followed', async () => {
    const { add, lines } = await stored();
    // A fold loses the ante whatever the cards, and the seats take turns to open.
    const events = [
      [0, 'bet'],
      [1, 'fold'],
      [1, 'bet'],
      [0, 'fold'],
    ] as const;
    await add(
      events.map(([seat, action], turn) => ({ type: 'move', turn, seat, action })),
      { game: 'kuhn-poker:hands=2' },
    );
    expect((await lines()).map(({ reward, return: later }) => [reward, later])).toEqual([
      [1, 0],
      [-1, 0],
      [1, 1],
      [-1, -1],
    ]);
  });

  it('hold refused attempts, and no opening move, timeout, or match without a result', async () => {
    const { add, lines } = await stored();
    await add(moves(['0', '1']));
    await add([move(0, '0'), { type: 'void', reason: 'An outage.' }]);
    await add(
      [move(0, '0'), refusal(1, '9'), move(1, '1'), move(2, '2'), { type: 'timeout', turn: 3, seat: 1 }],
      { openings: 1 },
    );
    const turns = await lines();
    expect(turns).toMatchObject([
      { turn: 1, attempt: 0, action: '9', valid: false, fault: 'illegal', reward: 0, return: -1 },
      { turn: 1, attempt: 1, action: '1', valid: true, fault: '', reward: -1 },
      { turn: 2, reward: 1 },
    ]);
    expect(turns[1].messages[2].content).toContain('No such cell.');
  });

  it("keep a model's prompt, thought, tokens and picture, in the column types of any other line", async () => {
    const { add, text } = await stored();
    const drawing = { width: 10, height: 10, label: 'Empty', shapes: [] };
    const tokens = { promptTokenIds: [5, 6, 7], tokenIds: [8, 9], logprobs: [0, -0.5] };
    const messages = [{ role: 'user', content: 'Move. \\ud800 \ud800', drawing }] as const;
    await add(moves(WIN).with(0, move(0, '0', { messages, reply: '0', reasoning: 'Corner.', ...tokens })));
    const written = await text();
    const [model, baseline] = parse(written);
    expect(model).toMatchObject({
      messages: [{ role: 'user', content: 'Move. \\ud800 \ufffd' }],
      // How every PNG begins.
      pictures: [expect.stringMatching(/^data:image\/png;base64,iVBORw0KGgo/)],
      completion: '<think>\nCorner.\n</think>\n\n0',
      inputTokens: 3,
      outputTokens: 2,
      ...tokens,
    });
    expect(Object.keys(baseline)).toEqual(Object.keys(model));
    expect(written).not.toMatch(/null|\[\]/);
    expect(written).toContain(
      '"logprobs":[0.0,-0.5],"reward":0.0,"parts":{"game":0.0,"format":0.0,"length":0.0},"return":1.0,',
    );
  });

  it("come in order of finishing, and take one agent's statistics from its seats alone", async () => {
    const { add, lines } = await stored();
    const second = await add(moves(WIN), { createdAt: 20 });
    const first = await add(moves(LOSS), { createdAt: 10 });
    await add(moves(WIN), { names: ['bob', 'cy'] });
    const turns = await lines({ advantage: 'grpo', agent: 'ada' });
    const expected = [
      [first, -1],
      [second, 1],
    ] as const;
    expect(turns).toMatchObject(
      expected.flatMap(([match, sign]) =>
        range(3).map(() => ({ match, agent: 'ada', advantage: expect.closeTo(sign, 4) })),
      ),
    );
  });

  it('leave out what is committed between the passes, even with an earlier stamp', async () => {
    const { add, lines } = await stored();
    const match = await add(moves(WIN), { createdAt: 20 });
    let added: Promise<unknown> | undefined;
    const annotate = async () => {
      await (added ??= Promise.all([10, 20, 30].map((createdAt) => add(moves(LOSS), { createdAt }))));
      return undefined;
    };
    expect(await lines({ advantage: 'grpo', annotate })).toMatchObject(
      WIN.map(() => ({ match, advantage: 0 })),
    );
  });

  it("split a return by a judge's scores, and say whose they are", async () => {
    const { add, lines } = await stored();
    await add(moves(WIN));
    const source = { judge: 'local/j', probabilities: 'stated' };
    const scores = new Map([
      [0, 0.4],
      [2, -0.1],
    ]);
    const turns = await lines({
      advantage: 'gameinstruct',
      agent: 'ada',
      annotate: async () => ({ scores, source }),
    });
    expect(turns).toMatchObject(
      [0.6225, 0.3775, 1].map((share) => ({
        advantage: expect.closeTo(share, 4),
        labels: { source: 'model-labelled', ...source },
      })),
    );
  });
});

it("sft holds the winner's valid turns, without its refused replies", async () => {
  const { add, lines } = await stored();
  const messages = (['user', 'assistant', 'user'] as const).map((role, index) => ({
    role,
    content: `${index}`,
  }));
  await add([refusal(0, '9'), ...moves(WIN).with(0, move(0, '0', { messages, reply: 'Then 0.' }))]);
  await add(moves(['0', '1', '2', '4', '3', '5', '7', '6', '8']));
  const prompt = { role: 'user', content: expect.stringContaining('You are Seat 0') };
  expect(await lines({ format: 'sft' })).toEqual([
    { messages: [messages[0], { role: 'assistant', content: 'Then 0.' }] },
    ...['1', '2'].map((cell) => ({
      messages: [prompt, { role: 'assistant', content: `<answer>${cell}</answer>` }],
    })),
  ]);
});

it('plays include a seat that never moved, and only the replies of models', async () => {
  const { add, store } = await stored();
  await add([move(0, '0', { reply: 'A corner.' }), { type: 'resign', seat: 1 }]);
  const matches = [];
  for await (const plays of playsByMatch(store, {})) matches.push(plays);
  expect(matches).toMatchObject([
    [
      { won: true, matchLength: 1, steps: [{ completion: 'A corner.', reward: 1 }] },
      { won: false, steps: [] },
    ],
  ]);
});

describe('agon export', () => {
  it('carries baselines from one filtered batch to the next', async () => {
    const { add, command } = await stored();
    await add(moves(WIN), { tournamentId: 'one', names: ['mcts', 'bob'] });
    await add(moves(WIN), { tournamentId: 'one', names: ['mcts', 'bob'] });
    await add(moves(LOSS), { tournamentId: 'two', names: ['mcts', 'bob'] });
    await add(moves(['bet', 'fold']), { tournamentId: 'two', names: ['mcts', 'bob'], game: 'kuhn-poker' });
    const file = join(scratchFolder(), 'baselines.json');
    const batch = async (id: string) => {
      const { stdout } = await command(
        ...`--format turns --game tictactoe --agent mcts --tournament ${id} --baselines`.split(' '),
        file,
      );
      return parse(stdout).flatMap(({ turn, advantage }) => (turn === 0 ? advantage.toFixed(4) : []));
    };
    expect([await batch('one'), await batch('two')]).toEqual([['0.9500', '0.9025'], ['-1.0426']]);
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual({ tictactoe: { 0: expect.closeTo(0.042625, 8) } });
  });

  it('names once a match that it cannot replay, and writes the others', async () => {
    const { add, command } = await stored();
    const old = await add(moves(LOSS), { version: 0 });
    await add(moves(WIN));
    const { code, stdout, stderr } = await command('--format', 'turns', '--advantage', 'rebn');
    expect([code, parse(stdout).length, stderr.split(`Match ${old} is left out`).length]).toEqual([1, 5, 2]);
  });

  it('refuses bad input before any line, and leaves a bad file as it was', async () => {
    const { add, command } = await stored();
    await add(moves(WIN));
    const file = scratchFile('other.json', '{"keep": "me"}');
    const cases = [
      [['--format', 'sft', '--advantage', 'rae'], 'Use --format turns.'],
      [['--format', 'turns', '--advantage', 'stratagem'], '--judge'],
      [['--format', 'turns', '--agent', 'random'], 'No stored match has a seat of "random"'],
      [['--format', 'turns', '--baselines', file], 'keep: '],
      [['--format', 'turns', '--baselines', join(file, 'below')], 'It cannot be written'],
    ] as const;
    expect(await Promise.all(cases.map(([args]) => command(...args)))).toEqual(
      cases.map(([, cure]) => ({ code: 2, stdout: '', stderr: expect.stringContaining(cure) })),
    );
    expect(readFileSync(file, 'utf8')).toBe('{"keep": "me"}');
  });

  it('asks a judge once for each seat that it exports, however often', async () => {
    const marks = {
      abstraction: 1,
      structure: 0.5,
      principles: 0,
      deepening: 1,
      adaptation: 0,
      coherence: -1,
    };
    const model = await startMockModel((request) =>
      request.model === 'judge' ? `<verdict>${JSON.stringify(marks)}</verdict>` : firstLegal(request),
    );
    const data = scratchFolder();
    const run = (line: string) =>
      agon([...line.split(' '), '--data', data], { env: { AGON_LOCAL_URL: model.url } });
    await run('tournament --games kuhn-poker --agents local/a local/b --matches 2 --seed 1');
    const line = 'export --format turns --advantage stratagem --judge local/judge --agent llm:model=local/a';
    const [{ stdout }, again] = [await run(line), await run(line)];
    const turns = parse(stdout);
    // Both check, so each seat moves once. φ is 0.525 and ψ is -0.05, and each role's baseline is still 0.
    expect(turns).toMatchObject(
      range(2).map((index) => ({
        agent: 'local/a',
        advantage: expect.closeTo(turns[index].return * 0.525 - 0.01, 8),
        labels: { source: 'model-labelled', judge: 'local/judge' },
      })),
    );
    expect(again.stdout).toBe(stdout);
    expect(model.requests.filter((request) => request.model === 'judge')).toHaveLength(2);
  });
});
