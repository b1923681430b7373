import { z } from 'zod';
import { catalogue, loadGame } from '../../games/catalogue';
import { toSeed } from '../../games/core/chance';
import { checkGame } from '../../games/core/conformance';
import { defineGame, type Rules } from '../../games/core/game';
import { advance, dealMatch, judge, viewOf } from '../../games/core/match';
import { promptFor } from '../llm/prompt';
import { make } from '.';

const firstPrompt = (spec: string, seed: number) =>
  promptFor(loadGame(spec), 0, viewOf(dealMatch(loadGame(spec), toSeed(seed)), 0));

/** A solo climb to 3 that earns each rung, and has no list of all its actions. */
const ladder = defineGame({
  id: 'ladder',
  title: 'Ladder',
  summary: '',
  group: '',
  version: 1,
  options: z.object({}),
  rules: (): Rules<number, number> => ({
    seats: 1,
    kind: 'solo',
    information: 'perfect',
    minReturn: 0,
    maxReturn: 3,
    prose: 'Climb.',
    setup: () => 0,
    toAct: (height) => (height < 3 ? [0] : []),
    apply(height, _, action) {
      if (action === 'jump') throw new Error('The ladder broke.');
      return height + Number(action);
    },
    outcome: (height) => (height < 3 ? undefined : { returns: [3], reason: 'The top.' }),
    earned: (height) => [height],
    view: (height) => height,
    legalActions: (height) => (height < 2 ? ['2', '1'] : ['1', 'jump']),
    describe: (height) => `Rung ${height}.`,
    draw: () => ({ width: 1, height: 1, label: '', shapes: [] }),
  }),
});

describe('an environment', () => {
  it.each(catalogue.map(({ id }) => id))(
    'plays %s as a match does, in the prompts of a model',
    async (spec) => {
      const game = loadGame(spec);
      const [env, plain] = [make(spec, { seat: 'all' }), make(spec, { seat: 'all', plain: true })];
      await plain.reset(5);
      let match = dealMatch(game, toSeed(5));
      let [observations] = await env.reset(5);
      const totals = Array<number>(game.seats).fill(0);
      while (!match.ending && match.moves.length < (game.seats > 1 ? 1000 : 20)) {
        const [replies, actions] = [env.sampleRandomAction(), plain.sampleRandomAction()];
        for (const { seat } of match.turns)
          expect(observations[seat]).toBe(promptFor(game, seat, viewOf(match, seat)));
        for (const turn of match.turns) {
          match = advance(match, judge(match, turn, { action: actions[turn.seat]! }));
        }
        const [next, rewards, terminated, truncated] = await env.step(replies);
        expect((await plain.step(actions))[0]).toEqual(next);
        observations = next;
        totals.forEach((_, seat) => (totals[seat]! += rewards[seat]!));
        const isCapped = match.ending?.status === 'finished' && match.ending.isTruncated === true;
        expect([terminated[0], truncated[0]]).toEqual([match.ending !== undefined && !isCapped, isCapped]);
      }
      const due = match.ending?.returns ?? game.earned?.(match.state);
      totals.forEach((total, seat) => expect(total).toBeCloseTo(due?.[seat] ?? 0));
    },
  );

  it('leaves out the rules, shows an array, and takes its first seed from the spec', async () => {
    const env = make('2048#5', { rules: 'off', observe: 'array' });
    const [observation, { array }] = await env.reset();
    expect(observation).toBe(firstPrompt('2048', 5).replace(`# Rules\n${loadGame('2048').prose}\n\n`, ''));
    expect(array!.flat(2).filter(Boolean)).toHaveLength(2);
    expect((await env.reset())[0]).not.toBe(observation);
  });

  it('takes a reply, a box, a bare action or an index, and pays the seat that waited too', async () => {
    const env = make('tictactoe', { seat: 'all' });
    await env.reset();
    await env.step({ 0: 'Not <answer>8</answer> but <answer>0</answer>', 1: 'ignored' });
    await env.step({ 1: '\\boxed{3}' });
    await env.step({ 0: '1' });
    const [waiting, , , , info] = await env.step({ 1: 4 });
    expect([waiting[1], info[1]!.legalActions, info[0]!.legalActions]).toEqual([
      '',
      [],
      ['2', '5', '6', '7', '8'],
    ]);
    const [last, rewards, terminated] = await env.step({ 0: 2 });
    expect([rewards, terminated]).toEqual([
      { 0: 1, 1: -1 },
      { 0: true, 1: true },
    ]);
    expect(last[1]).toMatch(/Seat 0 made a line of three\.$/);
    await expect(env.step({ 1: 5 })).rejects.toMatchObject({ code: 'needs_reset' });
  });

  it('reads no reply where actions are plain', async () => {
    const env = make('tictactoe', { opponent: 'random', plain: true });
    await env.reset(1);
    expect((await env.step('<answer>4</answer>'))[4].refusal).toMatch(/Legal actions/);
    expect((await env.step('4'))[4].refusal).toBeUndefined();
  });

  it('samples a whole reply as it stands, with no tags round it', async () => {
    const env = make('duel', { seat: 'all' });
    await env.reset(1);
    expect(env.sampleRandomAction()[0]).toMatch(/^<problem>[^<]*<\/problem><answer>\d<\/answer>$/);
  });

  it('spends a step on a refusal, changes nothing, and truncates at the cap', async () => {
    const env = make('kuhn-poker', { opponent: 'nash', maxSteps: 5 });
    const [first] = await env.reset(1);
    const refused = [
      ['hm', /no action/],
      ['<answer>fold</answer>', /no bet/],
      [3, /no bet/],
      [4, /0 to 3/],
      [-1, /0 to 3/],
    ] as const;
    for (const [index, [action, why]] of refused.entries()) {
      const [observation, reward, terminated, truncated, { refusal }] = await env.step(action);
      expect([reward, terminated, truncated, refusal]).toEqual([
        0,
        false,
        index === 4,
        expect.stringMatching(why),
      ]);
      if (!truncated) expect(observation).toBe(first);
    }
  });

  it("pays each turn's own reward, ends by the rules alone on the last step, and indexes the legal list", async () => {
    const env = make('ladder', { games: [ladder], maxSteps: 2 });
    await env.reset();
    expect(env.actions).toBeNull();
    expect((await env.step(0)).slice(1, 4)).toEqual([2, false, false]);
    expect((await env.step(0)).slice(1, 4)).toEqual([1, true, false]);
  });

  it('needs a reset once the rules have thrown', async () => {
    const env = make('ladder', { games: [ladder] });
    await env.reset();
    await env.step('2');
    await expect(env.step('jump')).rejects.toThrow('The ladder broke.');
    await expect(env.step('1')).rejects.toMatchObject({ code: 'needs_reset' });
    expect((await env.reset())[1].situation).toBe('Rung 0.');
  });

  it('lets simultaneous seats answer together or apart, showing neither the other move', async () => {
    const [together, apart] = [make('snake', { seat: 'all' }), make('snake', { seat: 'all' })];
    await together.reset(2);
    const seen = [];
    for (const move of ['down', 'up']) {
      await apart.reset(2);
      seen.push((await apart.step({ 0: move }))[0][1]);
    }
    expect(seen[0]).toBe(seen[1]);
    expect(await apart.step({ 1: 'left' })).toEqual(await together.step({ 0: 'up', 1: 'left' }));
  });

  it('deals again when the opponent ends a match before the learner has moved', async () => {
    const [, infos] = await make('pig-dice:target=10', { opponent: 'heuristic', seat: 1, count: 50 }).reset(
      0,
    );
    expect(infos.filter(({ isToAct }) => !isToAct)).toEqual([]);
  });

  it('shows a square PNG of the size asked for', async () => {
    const [, { image }] = await make('connect-four', {
      opponent: 'random',
      observe: 'image',
      imageSize: 50,
    }).reset();
    const png = Buffer.from(image!);
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      50,
      50,
    ]);
  });

  it('refuses seatings and calls that make no sense', async () => {
    expect(() => make('tictactoe')).toThrow(/either an opponent/);
    expect(() => make('tictactoe', { opponent: 'random', seat: 2 })).toThrow(/no seat 2/);
    expect(() => make('tictactoe', { opponent: 'human' })).toThrow(/is a baseline/);
    const env = make('tictactoe', { opponent: 'random', count: 2 });
    await expect(env.step([0, 0])).rejects.toMatchObject({ code: 'needs_reset' });
    await env.reset();
    await expect(env.step([0])).rejects.toThrow(/takes 2 actions/);
    const [, second] = await Promise.allSettled([env.step([0, 0]), env.step([1, 1])]);
    expect(second).toMatchObject({ reason: { code: 'conflict' } });
  });

  it('refuses an action for a seat that the game lacks, which would otherwise be a wait', async () => {
    const env = make('tictactoe', { seat: 'all' });
    await env.reset();
    await expect(env.step({ 2: '4' })).rejects.toMatchObject({ code: 'bad_request' });
  });

  it("holds a game's list of actions to the contract", () => {
    const game = loadGame('kuhn-poker');
    expect(() => checkGame({ ...game, actions: ['check', 'bet', 'fold'] })).toThrow(/every legal one/);
    expect(() => checkGame({ ...game, actions: ['bet', 'bet'] })).toThrow(/once/);
  });
});

describe('a vector', () => {
  const SPEC = 'hanabi';
  const dealt = (...seeds: number[]) => seeds.map((seed) => firstPrompt(SPEC, seed));
  const options = { opponent: 'random', count: 3, maxSteps: 1 };

  it('resets in the same step, with seed s + i + kn', async () => {
    const env = make(SPEC, options);
    expect((await env.reset(10))[0]).toEqual(dealt(10, 11, 12));
    const [observations, , , truncated, infos] = await env.step(['?', null, '?']);
    expect([observations, truncated]).toEqual([dealt(13, 11, 15), [true, false, true]]);
    expect(dealt(10)[0]!.startsWith(infos[0]!.finalObservation!)).toBe(true);
    expect((await env.reset())[0]).toEqual(dealt(16, 14, 18));
  });

  it('resets in the next step, which ignores its action', async () => {
    const env = make(SPEC, { ...options, autoreset: 'next-step' });
    await env.reset(10);
    const [last, , , truncated] = await env.step(['?', '?', '?']);
    expect([dealt(10)[0]!.startsWith(last[0]!), truncated]).toEqual([true, [true, true, true]]);
    const none = [false, false, false];
    expect((await env.step([0, 0, 0])).slice(0, 4)).toEqual([dealt(13, 14, 15), [0, 0, 0], none, none]);
  });
});
