import { at } from '../../../games/core/lists';
import { type HanoiView, type Peg, PEGS } from '../../../games/tower-of-hanoi/rules';
import type { RuleOfThumb } from '../rule-of-thumb';

/** The shortest way from any position: before a disk moves, all smaller ones must gather on the third peg. */
export const hanoiHeuristic: RuleOfThumb = () => (question) => {
  let goal: Peg = 'C';
  let action = '';
  for (const peg of (question.view as HanoiView).disks.toReversed()) {
    if (peg === goal) continue;
    action = `${peg} ${goal}`;
    goal = at(PEGS, 3 - PEGS.indexOf(peg) - PEGS.indexOf(goal));
  }
  return { action };
};
