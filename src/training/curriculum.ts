import type { BatchPlan, Windows } from '../../agents/protocol/training';
import {
  drawProblem,
  endBatch,
  recordRollout,
  windowOf,
  type Problem,
} from '../../agents/training/difficulty/controller';
import { checkWindows, taskOf, type GameTask } from '../../agents/training/difficulty/tasks';
import type { SeatPlay } from '../../agents/training/health/monitor';
import { loadGame } from '../../games/catalogue';
import { deriveSeed, fastChance, type Seed } from '../../games/core/chance';
import { range } from '../../games/core/lists';
import type { Quota } from '../tournaments/tournament.entity';
import type { Play } from './export/plays';

/** The difficulty of one adaptive batch: what it plays, and the windows that it hands on. */
export class BatchCurriculum {
  private readonly tasks: readonly GameTask[];
  /** All that the windows allow, by the spec of its game. */
  private readonly problems = new Map<string, Problem>();

  constructor(
    private readonly plan: BatchPlan,
    private windows: Windows = {},
  ) {
    this.tasks = plan.games.map((spec) => taskOf(loadGame(spec)));
    checkWindows(windows, this.tasks);
    for (const task of this.tasks) {
      const { lo, hi } = windowOf(windows, task);
      for (let d = lo; d <= hi; d++) this.problems.set(task.at(d).spec, { task, d });
    }
  }

  quotas(seed: Seed): Quota[] {
    const { matches, group } = this.plan;
    const chance = fastChance(deriveSeed(seed, 'problems'));
    const drawn = range((this.tasks.length * matches) / group).map(() =>
      drawProblem(this.windows, this.tasks, chance),
    );
    const deals = new Map<string, number>();
    for (const { spec } of drawn.map(({ task, d }) => task.at(d)))
      deals.set(spec, (deals.get(spec) ?? 0) + 1);
    return [...deals].map(([game, count]) => ({ game, deals: count, group }));
  }

  /** Counts a rollout, and says where health lists it: under its task, whatever its difficulty. */
  record(play: Play): Pick<SeatPlay, 'game' | 'window'> {
    const problem = this.problems.get(play.game);
    if (!problem) throw new Error(`${play.game} is outside the batch's windows.`);
    this.windows = recordRollout(this.windows, problem, play.won);
    const { lo, hi } = windowOf(this.windows, problem.task);
    return { game: problem.task.spec, window: { lo, hi } };
  }

  next(): Windows {
    return endBatch(this.windows, this.tasks, this.plan.group);
  }
}
