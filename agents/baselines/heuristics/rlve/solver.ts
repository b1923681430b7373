import type { Action } from '../../../../games/core/game';
import type { TaskDefinition, TaskView } from '../../../../games/core/task';
import { searching, type RuleOfThumb } from '../../rule-of-thumb';

/** The entry for `heuristic` that answers a task by `solve`. It is slow if it can take over 5 ms at any `d`. */
export function solver<Problem>(
  { id }: TaskDefinition<Problem>,
  solve: (problem: Problem) => Action,
  { isSlow = false } = {},
): Record<string, RuleOfThumb> {
  const rule: RuleOfThumb =
    () =>
    ({ view }) => ({ action: solve((view as TaskView<Problem>).problem) });
  return { [id]: isSlow ? searching(rule) : rule };
}
