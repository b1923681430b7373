import { at } from '../../../games/core/lists';
import { RunningMean, meansByKey } from '../../grading/running-mean';
import type { Trajectory } from '../trajectory';
import { defineMethod, numberOption } from './method';
import { gameCredits, returnOf, returnsFrom, rewardsOf } from './returns';

/** GEM's discount for games. */
const DISCOUNT = { gamma: numberOption(0.9) };

/** The discounted return itself. */
export const reinforce = defineMethod(DISCOUNT, ({ gamma }) => ({
  credit(trajectory) {
    const returns = returnsFrom(rewardsOf(trajectory), gamma);
    return gameCredits(trajectory, (index) => at(returns, index));
  },
}));

/** GEM's return batch normalisation: the discounted return, standardised over every step of the batch. */
export const rebn = defineMethod(DISCOUNT, ({ gamma }) => {
  const batch = new RunningMean();
  return {
    survey(trajectory) {
      for (const value of returnsFrom(rewardsOf(trajectory), gamma)) batch.add(value);
    },
    credit(trajectory) {
      const returns = returnsFrom(rewardsOf(trajectory), gamma);
      return gameCredits(trajectory, (index) => batch.standardise(at(returns, index)));
    },
  };
});

/** The return, standardised among those of one role from one deal. Roles stay apart, as they hold other cards. */
export const grpo = defineMethod({}, () => {
  const groups = meansByKey();
  const groupOf = ({ game, role, group }: Trajectory): RunningMean =>
    groups(JSON.stringify([game, role, group]));
  return {
    survey: (trajectory) => groupOf(trajectory).add(returnOf(trajectory)),
    credit(trajectory) {
      const advantage = groupOf(trajectory).standardise(returnOf(trajectory));
      return gameCredits(trajectory, () => advantage);
    },
  };
});
