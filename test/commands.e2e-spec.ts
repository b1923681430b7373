import { readFileSync } from 'node:fs';
import { agon, agonJson, exportTraces, verifyStored, words } from './support/command';
import { startMockModel } from './support/mock-model';
import { describeWithReference, referenceFile } from './support/reference';
import { scratchFile, scratchFolder } from './support/scratch';

describe('agon', () => {
  it('lists the games', async () => {
    const games = await agonJson(['games']);
    expect(games.slice(0, 4).map(({ id }: { id: string }) => id)).toEqual(
      words('tictactoe kuhn-poker hanabi chameleon'),
    );
    expect((await agon(['games'])).stdout).toMatch(/^hanabi +2 +cooperative +Build five stacks/m);
  });

  it("gives a game's rules at the options asked for, and what each option may be", async () => {
    const { stdout } = await agon(words('games sokoban:boxes=2'));
    expect(stdout).toContain('with 2 boxes and 2 goals');
    expect(stdout).toMatch(/^level +0, 1, 2 +0 +Presets.*\nsize +4 to 8 +Cells/m);
  });

  it.each([
    ['play tictacto random random', /Did you mean tictactoe\?/],
    ['play tictactoe random', /needs 2 agents/],
    ['play tictactoe random mcts:sim=3', /Did you mean sims\?/],
    ['play tictactoe random local/model', /AGON_LOCAL_URL/],
    ['play chameleon mcts random', /mcts cannot play chameleon/],
    ['play tictactoe random random --matches 0', /whole number/],
    ['tournament --games tictactoe --agents random', /two or more/],
    ['tournament --games tictactoe --agents mcts mcts:sims=100', /entered twice/],
    ['rate missing.csv', /missing\.csv/],
    ['export --format pgn', /trace/],
    ['plya', /Did you mean play/],
  ])('refuses "%s" with exit code 2 and a sentence', async (line, sentence) => {
    const { code, stdout, stderr } = await agon(words(line));
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(sentence)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it.each([
    'games',
    'play tictactoe random random',
    'tournament --games tictactoe --agents random mcts',
    'rate',
  ])('runs "%s" without loading Nest', async (line) => {
    const probe = scratchFile(
      'probe.js',
      "process.on('exit', () => console.error(Object.keys(require.cache).join()))",
    );
    const { code, stderr } = await agon(words(line), { nodeFlags: ['-r', probe] });
    expect([code, stderr.includes('commander'), stderr.includes('@nestjs')]).toEqual([0, true, false]);
  });
});

describe('agon play', () => {
  it('finds the known odds of random tic-tac-toe, and the same again from one seed', async () => {
    const line = words('play tictactoe random random --matches 4000 --seed 0');
    const result = await agonJson(line);
    const [first, second] = result.seats;
    expect(Math.abs(first.meanReturn - (0.58492 - 0.2881))).toBeLessThan(3 * first.se);
    expect(first.se).toBeCloseTo(Math.sqrt((0.58492 + 0.2881 - 0.29682 ** 2) / 4000), 3);
    expect([first.wins, first.wins + first.draws + first.losses]).toEqual([second.losses, 4000]);
    expect(await agonJson(line)).toEqual(result);
  });

  it('lets one agent fill a side', async () => {
    const { seats } = await agonJson(words('play chameleon:players=4 heuristic random --matches 20'));
    expect(seats.map(({ agent }: { agent: string }) => agent)).toEqual(['heuristic', 'random']);
    expect(seats[0].meanReturn + seats[1].meanReturn).toBeCloseTo(0);
  });

  it('lets people play at the terminal, and forgives a slip', async () => {
    const input = '0\n3\n3\noops\n\n1\n4\n2\n';
    const { stdout, stderr } = await agon(words('play tictactoe human human --json'), { input });
    expect(JSON.parse(stdout).seats[0]).toMatchObject({ agent: 'human', wins: 1, forfeits: 0 });
    expect(stderr).toContain('Legal actions: 1, 2, 4, 5, 6, 7, 8');
    expect(await agon(words('play tictactoe human random'))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('input ended'),
    });
  });
});

describe('ratings', () => {
  it('rank a player who always bets below nash, though it wins more hands', async () => {
    const model = await startMockModel(
      ({ messages }) => `<answer>${/^call$/m.test(messages[0]!.content) ? 'call' : 'bet'}</answer>`,
    );
    const data = scratchFolder();
    const line = words(
      `tournament --games kuhn-poker --agents local/bettor nash --matches 600 --seed 1 --data ${data}`,
    );
    const { ratings } = await agonJson(line, { env: { AGON_LOCAL_URL: model.url } });
    expect(ratings.players.map(({ name }: { name: string }) => name)).toEqual(['nash', 'local/bettor']);
    const traces = await exportTraces(data);
    expect(
      traces.filter(({ players, returns }) => returns[players.indexOf('local/bettor')] > 0).length,
    ).toBeGreaterThan(300);
  });
});

describe("an operator's word pairs", () => {
  it('are dealt, and their matches replay without the list', async () => {
    const model = await startMockModel();
    const pairs = scratchFile('my pairs.csv', 'Word;Related\r\nzither;dulcimer\r\n');
    const data = scratchFolder();
    const line = `tournament --games chameleon --agents heuristic local/mock --matches 2 --data ${data}`;
    await agonJson([...words(line), '--instances', `chameleon=${pairs}`], {
      env: { AGON_LOCAL_URL: model.url },
    });
    expect(model.requests[0]!.messages[0]!.content).toMatch(/zither|dulcimer/);
    expect(await verifyStored(data)).toEqual({ checked: 2, failed: 0 });
  });

  it('are refused by line', async () => {
    const pairs = scratchFile('pairs.csv', 'word,related\nzither,dulcimer\nlute,\n');
    const { code, stderr } = await agon([
      ...words('play chameleon random random --instances'),
      `chameleon=${pairs}`,
    ]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('line 3')]);
  });
});

describeWithReference('against independent results', () => {
  it('agon verify accepts the traces of the Hanabi Learning Environment, and rejects an altered one', async () => {
    const file = referenceFile('traces/hanabi.jsonl');
    expect(await agonJson(['verify', file])).toEqual({ checked: 140, failed: 0 });
    const [line] = readFileSync(file, 'utf8').split('\n');
    const input = `${line}\n${JSON.stringify({ ...JSON.parse(line!), returns: [9, 9] })}\n{"game":\n`;
    const { code, stdout, stderr } = await agon(words('verify - --json'), { input });
    expect([code, JSON.parse(stdout), stderr]).toEqual([
      1,
      { checked: 3, failed: 2 },
      expect.stringMatching(/^Line 2: .*\nLine 3: /),
    ]);
  });

  it.each([['pudding'], ['football', '--seat-advantage']])(
    "agon rate --prior 0 gives R's fit of %s",
    async (...[name, ...flags]) => {
      const expected = JSON.parse(readFileSync(referenceFile(`ratings/${name}.expected.json`), 'utf8'));
      const ratings = await agonJson([
        'rate',
        referenceFile(`ratings/${name}.csv`),
        '--prior',
        '0',
        ...flags,
      ]);
      const near = (value: number) => expect.closeTo(value, 4);
      expect(ratings).toMatchObject({
        tie: near(expected.tie),
        seatAdvantage: near(expected.seatAdvantage ?? 0),
      });
      for (const { name, strength, se } of expected.players) {
        expect(ratings.players).toContainEqual(
          expect.objectContaining({ name, strength: near(strength), se: near(se) }),
        );
      }
    },
  );
});
