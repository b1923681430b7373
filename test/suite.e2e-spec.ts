import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { get, register } from './support/client';
import { agon, agonJson, launchServer, verifyStored, words } from './support/command';
import { localModel } from './support/mock-model';
import { scratchFile, scratchFolder, until } from './support/scratch';

const suite = (line: string) => words(`evaluate --suite puzzleplex ${line}`);

describe('the PuzzlePlex suite', () => {
  it('schedules each class of puzzle by its seeds, levels and seats', async () => {
    const line = 'random mcts:sims=1 --dry-run --games sudoku max-target card-nim larger-target';
    const count = async (more: string) => (await agonJson(suite(line + more))).matches;
    // A solo seed is 3 runs at each level. A duel's is 4 matches against the baseline at each, and 2 more at easy.
    expect(await Promise.all([count(''), count(' --costly')])).toEqual([
      6 * (10 + 100) + 10 * (5 + 50),
      6 * (10 + 10) + 10 * (5 + 10),
    ]);
  });

  it('retries only what is unreadable, ties a round that both forfeit, and counts the failures', async () => {
    const { requests, env } = await localModel(
      ({ model }) => `<answer>${model === 'rash' ? 999 : 'lots'}</answer>`,
    );
    const line = 'local/rash local/vague --matches 1 --games bid-that:level=easy max-target:level=easy';
    const { played, parts } = await agonJson(suite(line), { env });
    expect(played).toBe(6 + 3);
    const calls = (name: string) => requests.filter((request) => request.model === name).length;
    expect([calls('rash'), calls('vague')]).toEqual([5, 25]);
    expect(parts).toMatchObject([
      {
        overall: [
          { agent: 'local/rash', matches: 3, score: 0, failureRate: 1, formatRate: 0 },
          { agent: 'local/vague', matches: 3, score: 0, failureRate: 1, formatRate: 1 },
        ],
        ratings: { comparisons: 6 + 3, seatAdvantage: 0 },
      },
    ]);
    const [best, one, other] = parts[0].ratings.players;
    expect(best.name).toBe('heuristic');
    expect(one.strength).toBeCloseTo(other.strength);
    expect(best.strength + one.strength + other.strength).toBeCloseTo(0);

    const { stdout } = await agon(['export', '--format', 'trace'], { env });
    expect(stdout.match(/"mutual"/g)).toHaveLength(2);
    expect(await agonJson(['verify', '-'], { input: stdout })).toMatchObject({ checked: 9, failed: 0 });
  });

  it('stops at its budget, and resumes without paying twice', async () => {
    const { requests, env } = await localModel();
    const run = (budget: string) =>
      agon(suite(`llm:model=local/m,maxTokens=20 --matches 3 --games max-target --json --budget ${budget}`), {
        env,
      });
    expect(await run('2ktokens')).toMatchObject({ code: 1, stderr: expect.stringContaining('budget') });
    expect(110 * requests.length).toBeLessThanOrEqual(2000);
    const { played, spent } = JSON.parse((await run('1Mtokens')).stdout);
    expect([played, spent.tokens]).toEqual([12, 110 * requests.length]);
  });

  it('is played by a running server, with text and image games fitted apart', async () => {
    const data = scratchFolder();
    const { url } = await launchServer(data);
    const page = join(data, 'report.html');
    const { id, parts } = await agonJson(
      suite(`random heuristic --matches 2 --games sudoku sudoku-m --data ${data} --report ${page}`),
    );
    expect(parts).toMatchObject(
      ['text', 'image'].map((medium) => ({
        medium,
        overall: [{}, { agent: 'heuristic', score: 1 }],
        ratings: { comparisons: 4 },
      })),
    );
    expect((await get(`${url}/api/tournaments/${id}`)).parts).toEqual(parts);
    expect(readFileSync(page, 'utf8').match(/Chance of a win/g)).toHaveLength(2);
  });

  it.each([
    ['puzzleplex random --games sudoko', 'Did you mean sudoku?'],
    ['puzzleplex random --against nash', '--against does not go with'],
    ['marshal random --dry-run', '--dry-run is only for'],
  ])('refuses --suite %s', async (line, message) => {
    expect(await agon(words(`evaluate --suite ${line}`))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

/** Solved, for half the highest return, by `jump` in one move or by `step` in two. Its baseline is `random`. */
const DITCH = `
import kit from 'agon-arena/games';
const { z } = kit;
const rules = () => ({
  seats: 1, kind: 'solo', information: 'perfect', minReturn: 0, maxReturn: 2, prefersFewerMoves: true, prose: 'Cross.',
  setup: (chance) => (chance.pick(['north', 'south']), 0),
  toAct: (at) => (at < 2 ? [0] : []),
  apply: (at, seat, action) => at + (action === 'jump' ? 2 : 1),
  outcome: (at) => (at < 2 ? undefined : { returns: [1], reason: 'Across.', isSolved: true }),
  view: (at) => at,
  legalActions: (at) => (at < 2 ? ['step', 'jump'] : []),
  describe: String,
  draw: () => ({ width: 1, height: 1, label: 'A ditch', shapes: [] }),
});
const always = (action) => ({
  id: action, summary: '', kind: 'baseline', options: z.object({}), policyFor: () => () => ({ action }),
});
export const games = [{ id: 'ditch', title: 'Ditch', summary: '', group: '', version: 1, options: z.object({}), rules }];
export const agents = [always('step'), always('jump')];
`;

describe('a solo game', () => {
  it('is won when it is solved, and may rank the shorter solution higher', async () => {
    const run = (line: string) => agonJson(['--plugin', scratchFile('ditch.mjs', DITCH), ...words(line)]);
    const [played, evaluated, { ratings }] = await Promise.all([
      run('play ditch step --matches 3'),
      run('evaluate ditch step --matches 3'),
      run('tournament --games ditch --agents step jump --matches 6'),
    ]);
    expect(played.seats).toMatchObject([{ meanReturn: 1, wins: 3, losses: 0 }]);
    expect(evaluated.seats).toMatchObject([{ winRate: 1 }]);
    expect(ratings).toMatchObject({ comparisons: 6, tie: 0, players: [{ name: 'jump' }, { name: 'step' }] });
  });

  it('is played over a socket, from the queue and in a tournament, and is rated and exported', async () => {
    const data = scratchFolder();
    const { url } = await launchServer(data);
    const player = (await register(url, 'Solitaire')).autoplay();
    const { matchId } = await player.send('match:create', { game: 'sudoku', seats: ['me'] });
    expect((await player.end(matchId)).returns).toHaveLength(1);
    await player.send('queue:join', { game: 'sudoku' });
    await until(() => player.all('match:end').length === 2);

    const { played, ratings } = await agonJson(
      words(`tournament --games sudoku --players Solitaire --matches 3 --data ${data}`),
    );
    expect([played, ratings.comparisons]).toEqual([6, 3]);
    const { players } = await get(`${url}/api/ratings?game=sudoku`);
    expect(players).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ name: 'heuristic', group: 1, matches: 3, meanReturn: 1 }),
        expect.objectContaining({ name: 'Solitaire', group: 1, matches: 4 }),
      ]),
    );
    expect(await verifyStored(data)).toMatchObject({ checked: 8, failed: 0 });
  });
});
