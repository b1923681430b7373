import { at } from '../../../games/core/lists';
import { parseSpec } from '../../../games/core/spec';
import { MARSHAL_SCALES } from '../../baselines/reward-scales';
import { meansByKey, type RunningMean } from '../../grading/running-mean';
import type { Credit, Trajectory } from '../trajectory';
import { defineMethod, numberOption } from './method';
import { returnsFrom } from './returns';

/** In tokens: the longest reply that earns the whole bonus for length, and the shortest that earns none. */
const SHORT = 11;
const LONG = 2048;

/** From 1 down to 0. A reply of unknown length earns nothing. */
function brevityOf(tokens = LONG): number {
  return Math.min(1, Math.max(0, 1 - (tokens - SHORT) / (LONG - SHORT)));
}

/** MARSHAL: shaped rewards, summed from each turn on, and then centred by game and role. */
export const marshal = defineMethod(
  {
    valid: numberOption(0.05, -1000, 1000),
    invalid: numberOption(-10, -1000, 1000),
    length: numberOption(0.5, 0, 1000),
  },
  ({ valid, invalid, length }) => {
    const roles = meansByKey();
    const roleOf = ({ game, role }: Trajectory): RunningMean => roles(JSON.stringify([game, role]));

    function shape({ game, steps }: Trajectory): Omit<Credit, 'advantage'>[] {
      const scale = MARSHAL_SCALES.get(parseSpec(game).name) ?? 1;
      const parts = steps.map(({ isValid, reward, tokens }) => ({
        game: scale * reward,
        format: isValid ? valid : invalid,
        length: isValid ? length * brevityOf(tokens) : 0,
      }));
      const rewards = parts.map((part) => part.game + part.format + part.length);
      const returns = returnsFrom(rewards);
      return rewards.map((reward, index) => ({
        reward,
        parts: at(parts, index),
        return: at(returns, index),
      }));
    }

    return {
      survey(trajectory) {
        const role = roleOf(trajectory);
        for (const step of shape(trajectory)) role.add(step.return);
      },
      credit(trajectory) {
        const role = roleOf(trajectory);
        return shape(trajectory).map((step) => ({ ...step, advantage: role.centre(step.return) }));
      },
    };
  },
);
