import { RunningMean } from '../../grading/running-mean';
import type { Marks } from '../trajectory';
import { updateBaseline } from './baselines';
import { defineMethod, numberOption } from './method';
import { DECAY } from './rae';
import { gameCredits, returnOf } from './returns';

/** φ: how well the reasoning would carry over to other problems. */
function transferOf({ abstraction, structure, principles }: Marks): number {
  return 0.35 * abstraction + 0.35 * structure + 0.3 * principles;
}

/** ψ: how the reasoning grew over the match. */
function growthOf({ deepening, adaptation, coherence }: Marks): number {
  return 0.35 * deepening + 0.25 * adaptation + 0.4 * coherence;
}

/** STRATAGEM: (R - b)·φ + β·ψ, with the baseline before its update. The unjudged take the batch's means. */
export const stratagem = defineMethod(
  { decay: DECAY, beta: numberOption(0.2, 0, 100) },
  ({ decay, beta }, baselines) => {
    const [transfers, growths] = [new RunningMean(), new RunningMean()];
    return {
      survey({ marks }) {
        if (!marks) return;
        transfers.add(transferOf(marks));
        growths.add(growthOf(marks));
      },
      credit(trajectory) {
        const { marks } = trajectory;
        // Where nothing was judged, a φ of 0 would wipe out the game's signal.
        const meanTransfer = transfers.mean ?? 1;
        const [transfer, growth] = marks
          ? [transferOf(marks), growthOf(marks)]
          : [meanTransfer, growths.mean ?? 0];
        const surplus = returnOf(trajectory) - updateBaseline(baselines, trajectory, decay).before;
        return gameCredits(trajectory, () => surplus * transfer + beta * growth);
      },
    };
  },
);
