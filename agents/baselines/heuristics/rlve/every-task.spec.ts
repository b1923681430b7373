import { loadGame } from '../../../../games/catalogue';
import { resolveAction } from '../../../../games/core/actions';
import { fastChance, toSeed } from '../../../../games/core/chance';
import { range, sum } from '../../../../games/core/lists';
import { writeGrid } from '../../../../games/core/task-readers';
import { rlveTasks } from '../../../../games/rlve';
import type { Digraph } from '../../../../games/rlve/digraphs';
import type { DiscreteLogProblem } from '../../../../games/rlve/discrete-log';
import { gridParity } from '../../../../games/rlve/grid-parity';
import type { SatProblem } from '../../../../games/rlve/sat';
import type { Policy, Question } from '../../../agent';
import { readReply } from '../../../llm/reply';
import { heuristic } from '../../heuristic';

const SEEDS = 3;
/** Above these difficulties a solver may give up, and the planted answer is the reference. */
const SOLVED_UP_TO: Record<string, number> = { skyscraper: 3, integral: 3, countdown: 3 };

const listOf = (text: string) => text.split(' ').map(Number);
const gridOf = (text: string) => text.split('\n').map(listOf);
const swapped = <T>(list: T[], one: number, other: number) =>
  list.with(one, list[other]!).with(other, list[one]!);
const withFirst = (answer: string, change: (first: number) => number) =>
  answer.replace(/-?\d+/, (first) => String(change(Number(first))));

/** Many tasks have several right answers, so each change here is one that must break a constraint. */
const CORRUPTIONS: Record<string, (answer: string, problem: never) => string> = {
  sort: (answer) => withFirst(answer, (first) => first + 1),
  'topo-sort': (answer, { arcs: [arc] }: Digraph) => {
    const order = listOf(answer);
    return swapped(order, order.indexOf(arc!.from), order.indexOf(arc!.to)).join(' ');
  },
  'shortest-path': (answer) => listOf(answer).slice(0, -1).join(' '),
  'ham-path': (answer, { size, arcs }: Digraph) => {
    const gap = range(size)
      .flatMap((from) => range(size).map((to) => [from, to]))
      .find(([from, to]) => from !== to && !arcs.some((arc) => arc.from === from && arc.to === to))!;
    return [...new Set([...gap, ...listOf(answer)])].join(' ');
  },
  'bubble-count': (answer) => String(BigInt(answer) + 1n),
  'grid-parity': (answer) => withFirst(answer, (bit) => 1 - bit),
  'sudoku-grid': (answer) => {
    const grid = gridOf(answer);
    return writeGrid(grid.with(0, swapped(grid[0]!, 0, 1)));
  },
  // The tallest tower of the first column moves to its top, or away from there.
  skyscraper: (answer) => {
    const grid = gridOf(answer);
    return writeGrid(swapped(grid, 0, grid.findIndex(([first]) => first === grid.length) || 1));
  },
  integral: (answer) => `(${answer}) + x`,
  'poly-factor': (answer) => withFirst(answer, (root) => (root ? 0 : 1)),
  'discrete-log': (answer, { prime }: DiscreteLogProblem) => withFirst(answer, (x) => (x + 1) % (prime - 1)),
  'poly-min': (answer) => String(Number(answer) + 10),
  knapsack: (answer) => listOf(answer).slice(1).join(' '),
  countdown: (_, { numbers, target }: { numbers: number[]; target: number | string }) =>
    numbers.join(sum(numbers) === Number(target) ? ' - ' : ' + '),
  sat: (answer, { clauses: [clause] }: SatProblem) =>
    clause!.reduce((bits, each) => bits.with(Math.abs(each) - 1, Number(each < 0)), listOf(answer)).join(' '),
  'subset-sum': (answer) => {
    const chosen = listOf(answer);
    return (chosen.includes(0) ? chosen.filter(Boolean) : [0, ...chosen]).join(' ');
  },
};

describe.each(rlveTasks)('$id', ({ id, task }) => {
  it.each(range(11))('at d=%i pays a reference solution in full, and a corrupted one less', async (d) => {
    const game = loadGame(`${id}:d=${d}`);
    const policy = heuristic.policyFor(game, { level: 'auto' }) as Policy;
    for (const seed of range(SEEDS)) {
      const chance = fastChance(toSeed(`${id} ${d} ${seed}`));
      const { problem, planted } = task.generate(d, chance);
      const view = game.view({ problem }, 0);
      const outcomeOf = (answer: string) => game.outcome(game.apply({ problem }, 0, answer, chance))!;
      const references = planted === undefined ? [] : [planted];
      if (d <= (SOLVED_UP_TO[id] ?? Infinity)) {
        const answer = await policy({ seat: 0, view, chance } as Question);
        references.push((answer as { action: string }).action);
      }
      expect(references).not.toEqual([]);
      for (const action of references) {
        expect(resolveAction(game, view, action)).toEqual({ action });
        expect(outcomeOf(action)).toMatchObject({ returns: [1], isSolved: true });
        const corrupted = outcomeOf(CORRUPTIONS[id]!(action, problem as never));
        expect(corrupted.returns[0]).toBeLessThan(1);
        expect(corrupted.isSolved).toBe(false);
      }
      expect(outcomeOf('I do not know!').returns).toEqual([-1]);
    }
  });
});

it.each([
  '<answer>\n1 0\n0 0\n</answer>',
  '<answer>```text\r\n1 0\r\n0 0\r\n```</answer>',
  '\\boxed{1 0; 0 0}',
])('a grid survives the reply %j', (reply) => {
  const parities = gridOf('1 1\n1 0');
  expect(gridParity.task.verify({ parities }, (readReply(reply) as { action: string }).action)).toBe(1);
});
