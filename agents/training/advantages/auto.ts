import { parseSpec } from '../../../games/core/spec';
import { defineMethod } from './method';
import { rae } from './rae';
import { gameCredits } from './returns';

/** The advantages that a game's regimen gave, and else `rae`'s. Graded turns stand alone: each one's return is its reward. */
export const auto = defineMethod({}, (_, baselines) => {
  const usual = rae(parseSpec('rae'), baselines);
  return {
    credit(trajectory) {
      const given = trajectory.steps.flatMap(({ advantage }) => advantage ?? []);
      if (!given.length) return usual.credit(trajectory);
      return gameCredits(trajectory, (index) => given[index] ?? 0).map((credit) => ({
        ...credit,
        return: credit.reward,
      }));
    },
  };
});
