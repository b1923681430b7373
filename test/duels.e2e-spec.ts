import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { agon, agonJson, launchServer, parseLines } from './support/command';
import { itOnce } from './support/engine';
import { startMockModel } from './support/mock-model';
import { scratchFile, scratchFolder } from './support/scratch';

const DOCUMENT = 'A lock lifts a boat between two levels of water. '.repeat(5).trim();
const distinct = (values: unknown[]) => [...new Set(values)].sort();

/** Every role's tags at once. */
const allTags = (call: number, answer = '7') =>
  `<problem>Find ${call}</problem><type>integer</type><plan>Add.</plan><answer>${answer}</answer><score>10</score><verdict>correct</verdict>`;

/** Two batches, by a model that is told the number of each call, from 1. */
async function train(options: string, flags: string[] = [], reply: (call: number) => string = allTags) {
  let calls = 0;
  const server = await startMockModel(() => reply(++calls));
  const out = scratchFolder();
  const env = { AGON_LOCAL_URL: server.url, AGON_DATA: scratchFolder() };
  const command = `selfplay --games duel:${options} --agent local/mock --matches 2 --batches 2 --concurrency 1`;
  const batches = await agonJson([...command.split(' '), '--out', out, ...flags], { env });
  expect(batches.map(({ voided }: { voided: number }) => voided)).toEqual([0, 0]);
  const read = (number: number) => parseLines(readFileSync(join(out, `batch-000${number}.jsonl`), 'utf8'));
  return [read(1), read(2), batches, env] as const;
}

type Row = { role: string; origin: string; game: string; reward: number; labels: { source: string } };
const roles = (rows: Row[]) => rows.map(({ role }) => role).sort();
const of = (rows: Row[], wanted: string) => rows.filter(({ role }) => role === wanted);

describe('agon play with a duel preset', () => {
  itOnce("gives a seat's mean reward, and a win only for the full one", async () => {
    // Both solvers are right, so each gets 1 and the poser nothing.
    const { seats } = await agonJson('play duel:preset=rzero,m=2 heuristic heuristic'.split(' '));
    expect(seats).toMatchObject([
      { meanReturn: 0, wins: 0 },
      { meanReturn: 1, wins: 1 },
    ]);
  });
});

describe('agon selfplay with a duel preset', () => {
  itOnce("writes a baseline's whole reply as it stands", async () => {
    const out = scratchFolder();
    const command = 'selfplay --games duel --agent heuristic --matches 1 --out'.split(' ');
    await agonJson([...command, out], { env: { AGON_DATA: scratchFolder() } });
    expect(readFileSync(join(out, 'batch-0001.jsonl'), 'utf8')).toMatch(/"completion":"<problem>/);
  });

  itOnce('setter: solves in the second batch what the first posed', async () => {
    const [first, second] = await train('preset=setter');
    expect(roles(first)).toEqual(['poser', 'poser']);
    expect(roles(second)).toEqual(['poser', 'poser', 'solver', 'solver']);
    for (const { origin, game, reward, labels } of of(second, 'solver')) {
      expect(JSON.parse(origin)).toMatchObject({ batch: 1, labelSource: 'judge', author: first[0].agent });
      expect([game, reward, labels.source]).toEqual(['duel:mode=solve', 1, 'model-labelled']);
    }
  });

  itOnce("quad: starts from the user's problems, and trains four roles", async () => {
    const item = { problem: { text: 'What is 3 + 4?', type: 'math' }, key: '7' };
    const seeds = scratchFile('seeds.jsonl', JSON.stringify({ item }));
    const [first, , [{ health }]] = await train('preset=quad,m=1', ['--instances', `duel=${seeds}`]);
    expect(distinct(roles(first))).toEqual(['judge', 'planner', 'poser', 'solver']);
    for (const { origin } of first) expect(JSON.parse(origin).author).toBe('user');
    for (const { reward } of of(first, 'poser')) expect(reward).toBeCloseTo(2 / 3);
    expect(of(first, 'solver').map(({ reward }) => reward)).toEqual([1, 1]);
    expect(of(health, 'poser')).toMatchObject([{ meanReward: expect.closeTo(2 / 3), winRate: 0 }]);
  });

  itOnce('rzero: charges for repetition, and solves what fell in the band', async () => {
    const [first, second, , env] = await train('preset=rzero,m=2', [], (call) => allTags(call, `${call}`));
    // Two answers that differ give p = 1/2 and u = 1. Each of four unlike questions loses 1/4.
    expect(first).toMatchObject(Array(4).fill({ reward: 0.75, advantage: 0 }));
    expect(JSON.parse(first[0].terms)).toEqual({ format: 1, invalid: 0, passRate: 0.5, repetition: 0.25 });
    expect(parseLines((await agon(['export', '--format', 'turns'], { env })).stdout)).toEqual([
      ...first,
      ...second,
    ]);
    expect(of(second, 'solver')).toHaveLength(10);
    for (const { origin } of of(second, 'solver')) expect(JSON.parse(origin).labelSource).toBe('vote');
  });

  itOnce('reports the share of poses that were malformed', async () => {
    const [, , [{ health }]] = await train('preset=rzero,m=1', [], (call) =>
      call === 1 ? 'I pass.' : allTags(call),
    );
    expect(of(health, 'poser')).toMatchObject([{ seats: 4, invalidRate: 0.25 }]);
  });

  itOnce('rzero: has the judge audit the labels, and warns when it disagrees', async () => {
    // A problem takes three calls, so the label, which is the first solver's, is 1. Each batch ends with four checks.
    const answers = [...'012012012012', ...'1119', ...'012012012012'];
    const [, , batches] = await train('preset=rzero,m=2', ['--judge', 'local/judge'], (call) =>
      allTags(call, answers[call - 1] ?? '9'),
    );
    const [first, second] = batches.map(({ health }: { health: Row[] }) => of(health, 'poser')[0]);
    expect(first.audit).toEqual({ source: 'model-labelled', labels: 4, agreement: 0.75 });
    expect(first.warnings.join()).not.toContain('70%');
    expect(second.warnings.join()).toMatch(
      /agrees with 0 of \d labels \(model-labelled\), which is under 70%/,
    );
  });

  itOnce(
    'mae: trains solvers in solve mode, and the judge on their answers of the batch before',
    async () => {
      const [first, second] = await train('preset=mae,m=1', ['--ref', '0']);
      expect(of(second, 'poser').map(({ origin }) => origin)).toEqual(['{}', '{}']);
      expect(['poser', 'solver', 'judge'].map((role) => of(second, role).length)).toEqual([2, 2, 2]);
      expect(of(first, 'judge')).toEqual([]);
      for (const { origin, game, reward } of of(second, 'judge'))
        expect([JSON.parse(origin).batch, game, reward]).toEqual([1, 'duel:mode=judge,preset=mae', 1]);
      expect(distinct(of(second, 'solver').map(({ game }) => game))).toEqual(['duel:mode=solve,preset=mae']);
    },
  );

  itOnce(
    'spice: poses eight times from a document, which no server then shows, and trains the solvers of one pose',
    async () => {
      const folder = dirname(scratchFile('lock.md', Buffer.from(`\ufeff${DOCUMENT}`, 'utf16le')));
      const [first, second, , env] = await train('preset=spice,m=2', ['--documents', folder]);
      for (const rows of [first, second]) {
        expect(roles(rows)).toEqual([...Array(8).fill('poser'), 'solver', 'solver']);
        for (const { role, origin, messages } of rows) {
          expect(JSON.parse(origin)).toMatchObject({ path: 'lock.md', offset: 0 });
          expect(JSON.stringify(messages).includes(DOCUMENT)).toBe(role === 'poser');
        }
      }

      const match = `${(await launchServer(env.AGON_DATA)).url}/api/matches/${first[0].match}`;
      for (const route of ['', '/attempts', '/replay']) {
        const shown = await (await fetch(match + route)).text();
        expect([shown.includes('Find 1'), shown.includes(DOCUMENT)]).toEqual([true, false]);
      }
      expect((await fetch(`${match}/replay?seat=0`)).status).toBe(403);
    },
  );

  itOnce('spice: poses again within a batch, and attempts only the poses that it keeps', async () => {
    const folder = dirname(scratchFile('lock.md', DOCUMENT));
    // Calls 12 to 16 are the first valid poses. Three are kept, and each gets a right attempt and a wrong one.
    const reply = (call: number) =>
      call < 12 ? 'No tags.' : allTags(call, call > 16 && call % 2 ? '8' : '7');
    const [first, , [{ played, planned }]] = await train('preset=spice,m=2', ['--documents', folder], reply);
    expect([played, planned]).toEqual([19, 19]);
    expect(distinct(first.map(({ group }) => group))).toHaveLength(1);
    expect(of(first, 'poser').map(({ reward }) => reward)).toEqual([...Array(5).fill(-0.1), 1, 1, 1]);
    expect(of(first, 'solver')).toMatchObject(Array(2).fill({ labels: { source: 'model-labelled' } }));
    expect(
      first
        .slice(-2)
        .map(({ advantage }) => advantage)
        .sort(),
    ).toEqual([-0.5, 0.5]);
  });

  itOnce('trains a poser on a reply that stayed blank', async () => {
    const [first] = await train('preset=setter', ['--attempts', '2'], (call) =>
      call < 3 ? ' ' : allTags(call),
    );
    expect(first).toMatchObject([
      { valid: false, attempt: 1, reward: -1, advantage: expect.closeTo(-1) },
      { valid: true, reward: 0, advantage: expect.closeTo(1) },
    ]);
  });

  itOnce('seeds a pool from a flat table', async () => {
    const seeds = scratchFile('seeds.csv', 'Problem,Answer\n"Add 3, then 4",7\n');
    const [first] = await train('preset=rzero,mode=solve,m=1', ['--instances', `duel=${seeds}`]);
    expect(first).toMatchObject([{ reward: 1 }, { reward: 1 }]);
    expect(JSON.stringify(first[0].messages)).toContain('Add 3, then 4');
  });

  itOnce('seeds mae from a lone column of questions, under a title', async () => {
    const seeds = scratchFile('seeds.csv', 'My list\nQuestion\nAdd 3, then 4\n');
    const [first] = await train('preset=mae,mode=solve', ['--instances', `duel=${seeds}`]);
    expect(JSON.stringify(first[0].messages)).toContain('Add 3, then 4');
  });

  itOnce('names the line of a seed that lacks its answer', async () => {
    const seeds = scratchFile('seeds.csv', 'question,answer\n1+1,2\n2+2,\n');
    const command = 'selfplay --games duel:preset=quad --agent heuristic --instances'.split(' ');
    expect((await agon([...command, `duel=${seeds}`])).stderr).toMatch(/line 3: .*needs an answer/);
  });

  itOnce('says that spice needs documents', async () => {
    const { stderr } = await agon('selfplay --games duel:preset=spice --agent heuristic'.split(' '));
    expect(stderr).toContain('Give --documents DIR');
  });
});
