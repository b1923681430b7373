import { z } from 'zod';
import { loadGame } from '../../../games/catalogue';
import { fastChance, toSeed } from '../../../games/core/chance';
import type { Game } from '../../../games/core/game';
import { range } from '../../../games/core/lists';
import { choiceOption, gameOf, parseSpec } from '../../../games/core/spec';
import type { Windows } from '../../protocol/training';
import { drawProblem, endBatch, recordRollout, windowOf, type Task } from './controller';
import { measureLevels, scoreOf } from './levels';
import { taskOf } from './tasks';

const task: Task = { spec: 'task', limit: 100 };

/** A batch at the paper's 16 rollouts a problem. */
function batch(windows: Windows, correct: number, of = 128, d = windowOf(windows, task).hi, own = task) {
  const counted = range(of).reduce(
    (now, index) => recordRollout(now, { task: own, d }, index < correct),
    windows,
  );
  return endBatch(counted, [own], 16);
}

describe('the difficulty controller', () => {
  it('promotes at 116 of 128, and only clears the counters at 115', () => {
    expect(batch({}, 116)).toEqual({ task: { lo: 0, hi: 1, correct: 0, rollouts: 0 } });
    expect(batch({}, 115)).toEqual({ task: { lo: 0, hi: 0, correct: 0, rollouts: 0 } });
  });

  it('waits for 8 problems, over as many batches as it takes, and takes exactly 90%', () => {
    const waiting = batch({}, 127, 127);
    expect(waiting).toEqual({ task: { lo: 0, hi: 0, correct: 127, rollouts: 127 } });
    expect(batch(waiting, 17, 33).task?.hi).toBe(1);
  });

  it('is at [2, 5] after five promotions, and never falls', () => {
    const windows = range(5).reduce<Windows>((now) => batch(now, 128), {});
    expect(windows.task).toMatchObject({ lo: 2, hi: 5 });
    expect(batch(windows, 0)).toEqual(windows);
  });

  it('passes over late results from an older hi', () => {
    const promoted = batch({}, 128);
    expect(batch(promoted, 128, 128, 0)).toEqual(promoted);
  });

  it("stops at a task's limit, and leaves other tasks' windows alone", () => {
    const other = { lo: 1, hi: 4, correct: 200, rollouts: 200 };
    const small = { spec: 'constructor', limit: 1 };
    const windows = [0, 1, 1].reduce<Windows>((now, d) => batch(now, 128, 128, d, small), { other });
    expect(windows).toEqual({ other, constructor: { lo: 0, hi: 1, correct: 0, rollouts: 0 } });
  });

  it('draws a task evenly, and then a difficulty evenly from its window', () => {
    const windows = { task: { lo: 2, hi: 5, correct: 0, rollouts: 0 } };
    const chance = fastChance(toSeed('draws'));
    const drawn = range(8000).map(() => drawProblem(windows, [task, { spec: 'new', limit: 9 }], chance).d);
    const eighths = range(7).map((d) => Math.round(drawn.filter((each) => each === d).length / 1000));
    expect(eighths).toEqual([4, 0, 1, 1, 1, 1, 0]);
  });

  it('leads a learner up the levels, where it learns nothing from the hardest alone', () => {
    // As under GRPO, it learns only from problems whose rollouts differ.
    function train(isAdaptive: boolean) {
      const chance = fastChance(toSeed('learner'));
      const own = { spec: 'task', limit: 12 };
      let [skill, windows]: [number, Windows] = [0, {}];
      for (let step = 0; step < 150; step++) {
        for (let index = 0; index < 32; index++) {
          const problem = isAdaptive ? drawProblem(windows, [own], chance) : { task: own, d: own.limit };
          const odds = 1 / (1 + Math.exp(3 * (problem.d - skill)));
          const rollouts = range(8).map(() => chance.index(1e6) < 1e6 * odds);
          for (const isCorrect of rollouts) windows = recordRollout(windows, problem, isCorrect);
          if (new Set(rollouts).size > 1) skill += 0.02;
        }
        windows = JSON.parse(JSON.stringify(endBatch(windows, [own], 8)));
        expect(windowOf(windows, own).hi).toBeLessThan(skill + 1);
      }
      return { skill, ...windowOf(windows, own) };
    }
    expect(train(true)).toMatchObject({ lo: 9, hi: 12 });
    expect(train(false).skill).toBe(0);
  });
});

describe('a task', () => {
  it('has the limit of its option d', () => {
    const { at, limit } = taskOf(loadGame('sort'));
    expect(at(limit).options.d).toBe(limit);
    expect(() => at(limit + 1)).toThrow(/must be a whole number/);
  });

  it('is no game without d, nor one that fixes it', () => {
    expect(() => taskOf(loadGame('tictactoe'))).toThrow(/has no difficulty/);
    expect(() => taskOf(loadGame('sort:d=7'))).toThrow(/fixes d/);
  });
});

describe('measuring levels', () => {
  const measured = (game: Game, correct: number[]) =>
    measureLevels(game, game.spec, (each, level) => {
      expect(Number(each.options.d ?? each.options.level)).toBe(level);
      return Promise.resolve({
        level,
        correct: correct[level]!,
        rollouts: 20,
        score: 0,
        voided: 0,
        voidReason: null,
      });
    });

  it('holds a difficulty only with all those below it', async () => {
    const found = await measured(loadGame('sort'), [20, 18, 17, 20]);
    expect(found).toMatchObject({ held: 1, levels: { length: 3 } });
    expect(await measured(loadGame('sort'), [17, 20])).toMatchObject({ held: null });
  });

  it('divides the accuracy at level 2 by that at level 0', async () => {
    const sort = loadGame('sort');
    const options = z.object({ level: choiceOption('Level.', ['0', '1', '2']) });
    const game = gameOf({ ...sort.definition, options, rules: () => sort }, parseSpec('levelled'));
    expect(await measured(game, [16, 20, 4])).toMatchObject({ robustness: 0.25 });
    expect(await measured(game, [0, 1, 1])).toMatchObject({ robustness: null });
    await expect(measured(loadGame('tictactoe'), [])).rejects.toThrow(/has no levels/);
    await expect(measured(loadGame('fifteen:width=2,height=2'), [])).rejects.toThrow(
      /fixes all that a level/,
    );
  });

  it("keeps a size fixed at every level, even one that is level 0's", async () => {
    const specs: string[] = [];
    await measureLevels(loadGame('sokoban:size=5'), 'sokoban:size=5', (each, level) => {
      specs.push(each.spec);
      return Promise.resolve({ level, correct: 1, rollouts: 1, score: 0, voided: 0, voidReason: null });
    });
    expect(specs).toEqual(['sokoban', 'sokoban:level=1,size=5', 'sokoban:level=2,size=5']);
  });

  it('scores a share of the best return, with negatives clipped', () => {
    expect([-1, 0, 1, 4].map((value) => scoreOf({ minReturn: -1, maxReturn: 4 }, value))).toEqual([
      0, 0, 25, 100,
    ]);
    expect(scoreOf({ minReturn: -10, maxReturn: 0 }, -4)).toBe(60);
  });
});
