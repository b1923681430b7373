import { loadGame } from '../../../games/catalogue';
import { toSeed } from '../../../games/core/chance';
import { dealMatch, viewOf } from '../../../games/core/match';
import type { Report } from '../../../games/duel/types';
import { loadAgent, policyOf } from '../../catalogue';
import { promptFor } from '../../llm/prompt';
import { readReply } from '../../llm/reply';
import { playOut } from '../../runner';

describe('heuristic in a duel', () => {
  it.each([
    'setter',
    'setter,domain=code',
    'quad',
    'quad,domain=code',
    'rzero',
    'mae',
    'spice',
    'rzero,verify=on',
  ])('poses a problem that passes every gate of %s, and solves it', async (preset) => {
    const game = loadGame(`duel:preset=${preset}`);
    const start = dealMatch(game, toSeed(1));
    const { ending } = await playOut(
      start,
      start.cast.map(() => policyOf(loadAgent('heuristic', {}), game)),
      toSeed(1),
    );
    const { gates, passRate } = (ending as { report: Report }).report;
    expect([Object.values(gates).every(Boolean), passRate]).toEqual([true, 1]);
  });
});

describe('the runner', () => {
  it.each([
    ['setter', 'console.log(Math.floor(Math.random()))', '0', { valid: false }],
    ['quad', 'Write a function f(x) that returns x + 1.', 'f(null.x) => 1', { key: false }],
  ])(
    'fails a pose of %s that draws at random, or whose tests cannot run',
    async (preset, problem, key, gates) => {
      const game = loadGame(`duel:preset=${preset},domain=code`);
      const start = dealMatch(game, toSeed(1));
      const poser = () => ({ action: `<problem>${problem}</problem><answer>${key}</answer>` });
      const policies = start.cast.map((_, seat) =>
        seat ? policyOf(loadAgent('heuristic', {}), game) : poser,
      );
      expect((await playOut(start, policies, toSeed(1))).ending).toMatchObject({ report: { gates } });
    },
  );
});

describe('a whole reply', () => {
  const game = loadGame('duel:preset=contest');
  const view = viewOf(dealMatch(game, toSeed(1)), 0);

  it('is asked for in the words of the game', () => {
    expect(promptFor(game, 0, view)).toMatch(/# Your answer\n.* Put your problem between <problem>.*$/);
  });

  it.each([
    [
      '<think>It is 2.</think><problem>1+1</problem><answer>2</answer>',
      '<problem>1+1</problem><answer>2</answer>',
    ],
    ['No tags here.', 'No tags here.'],
    ['a'.repeat(9) + 'b'.repeat(20_000), 'b'.repeat(20_000)],
  ])('is taken without its thought, up to the limit (%#)', (reply, action) => {
    expect(readReply(reply, game.legalActions(view))).toMatchObject({ action });
  });
});
