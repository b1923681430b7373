import { loadGame } from '../catalogue';
import { choose, fastChance, toSeed } from '../core/chance';
import { checkGame } from '../core/conformance';
import type { Game } from '../core/game';
import { range, sum } from '../core/lists';
import { play, type State } from './play.fixture';

describe('parameters', () => {
  it.each([
    ['flip:params=3x3c', 'flip'],
    ['flip:params=4', 'flip:level=1'],
    ['flip:level=2,width=3', 'flip:params=3x5c'],
    ['flip:params=3x9,height=5', 'flip:params=3x5c'],
    ['twiddle:params=3x3', 'twiddle:level=1'],
    ['twiddle:rows=off', 'twiddle:level=1'],
    ['twiddle:params=4x4m7orn3,actions=cursor', 'twiddle:actions=cursor,params=4x4n3rom7'],
    ['sixteen:params=3x3m0', 'sixteen'],
  ])('%s is %s', (spec, canonical) => {
    expect([loadGame(spec).spec, loadGame(canonical).spec]).toEqual([canonical, canonical]);
  });

  it.each([
    ['flip:params=3x3c#42', /holds no seed/],
    ['flip:params=3x3r', /must be <width>x<height>, as in 3x3c/],
    ['flip:params=11x3', /width: must be a whole number from 2 to 10/],
    ['twiddle:params=3x3n', /any of n<number>, r, o, m<number>/],
    ['twiddle:params=3x3r2', /any of/],
    ['twiddle:params=3x3n2n3', /once each/],
    ['twiddle:params=3x3n2.5', /block: must be a whole number/],
    ['twiddle:block=4', /at most the width and the height/],
  ])('%s is refused with a cure', (spec, cure) => {
    expect(() => loadGame(spec)).toThrow(cure);
  });
});

describe('the frame', () => {
  const dark = { lit: [0, 0, 0, 0] };
  const keyed = 'flip:params=2x2,actions=cursor';

  it('keeps a masked key legal, and it takes a step', () => {
    expect(play(keyed, dark, ['up'])).toMatchObject({
      steps: 1,
      cursor: { x: 0, y: 0 },
      legal: ['up', 'down', 'left', 'right', 'select'],
      mask: ['down', 'right', 'select'],
    });
  });

  it('gives the cursor a plane', () => {
    expect(play(keyed, dark, ['right', 'select']).array?.map(String)).toEqual(['1,1,0,1', '0,1,0,0']);
  });

  it('truncates at 10,000 steps, unless that step solves', () => {
    const idle = range(9999).map(() => 'up');
    const board = { lit: [0, 0, 0, 1] };
    expect(play(keyed, board, idle).outcome).toBeUndefined();
    expect(play(keyed, board, [...idle, 'up']).outcome).toMatchObject({ returns: [0], isTruncated: true });
    expect(play(keyed, board, [...idle, 'select']).outcome).toEqual({
      returns: [1],
      isSolved: true,
      reason: 'Every cell is lit.',
    });
  });

  it('truncates at the visit after the last allowed, counting the start and the cursor', () => {
    const walk = ['right', 'left', 'down', 'up'];
    const after = (steps: number) => play(`${keyed},repeats=2`, {}, walk.slice(0, steps)).outcome;
    expect(after(3)).toBeUndefined();
    expect(after(4)).toMatchObject({ returns: [0], isTruncated: true });
  });

  it.each([
    [
      'mines:params=4x4n2',
      {
        clues: range(16)
          .map(() => -1)
          .with(0, 1),
      },
      'Open  0 0',
      'That cell is open already.',
    ],
    ['same-game:params=2x2', { columns: [[1, 1]] }, '1  0', 'That cell is empty.'],
    ['fifteen:params=2x2', { tiles: [1, 2, 4, 3] }, 'UP', 'No tile can slide up into the gap.'],
    ['fifteen', {}, 'constructor', undefined],
  ])('explains a refusal in %s, whatever its case and spacing', (spec, board, move, reason) => {
    const { game, view } = play(spec, board);
    expect(game.whyIllegal?.(view, move)).toBe(reason);
  });

  it('conforms with keys and repeats together', () => {
    expect(() => checkGame(loadGame('sixteen:actions=cursor,repeats=3'), { seeds: 2 })).not.toThrow();
  });
});

describe('random keys', () => {
  // Steps are about geometric, so their mean over n episodes has a relative error of 1/√n. Each figure gets
  // the tolerance of bench/tatham.mjs, and two standard errors more for the smaller sample.
  it.each([
    ['fifteen', '2x2', 54, 1, 400],
    ['sixteen', '2x3', 2908, 0.941, 80],
    ['twiddle', '2x3n2', 851, 1, 100],
    ['flip', '3x3c', 3138, 0.889, 80],
    ['flood', '3x3c6m5', 134, 0.974, 100],
    ['same-game', '2x3c3s2', 76, 1, 200],
    ['net', '2x2', 1279, 1, 80],
  ])('solve %s %s as in PUZZLES', (id, params, steps, success, episodes) => {
    const game = loadGame(`${id}:params=${params},actions=cursor`) as Game<State>;
    const solved = range(episodes).flatMap((seed) => {
      const own = fastChance(toSeed(seed));
      let state = game.setup(own, undefined);
      while (!game.outcome(state)) state = game.apply(state, 0, choose(game.actions ?? [], own), own);
      return game.outcome(state)?.isSolved ? [state.steps] : [];
    });
    expect(Math.abs(sum(solved) / solved.length / steps - 1)).toBeLessThan(0.1 + 2 / Math.sqrt(episodes));
    expect(Math.abs(solved.length / episodes - success)).toBeLessThan(
      0.03 + 2 * Math.sqrt((success * (1 - success)) / episodes),
    );
  });
});
