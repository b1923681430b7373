import type { Agent } from '../../agents/agent';
import { measureLevels, playLevel, type LevelsReport } from '../../agents/training/difficulty/levels';
import { loadGame } from '../../games/catalogue';
import type { Meter } from './meter';
import { figure, notify, percent, report, table } from './output';
import { trialMaker, withProgress, type TrialOptions } from './trials';

export async function evaluateLevels(
  options: TrialOptions & { matches: number },
  spec: string,
  agent: Agent,
  meter: Meter,
): Promise<void> {
  const { matches } = options;
  const game = loadGame(spec);
  const trialOf = await trialMaker(options);
  const found = await measureLevels(game, spec, (each, level, attempts) =>
    withProgress(matches, (onMatch) =>
      playLevel({ ...trialOf(each, agent, agent, matches), attempts, onMatch }, level),
    ),
  );
  report(options, { game: spec, agent: agent.spec, ...found, spent: meter.spent }, () =>
    [`${agent.spec} at ${spec}: ${matches} matches at each level.`, tableOf(found), verdictOf(found)].join(
      '\n\n',
    ),
  );
  meter.tell();
  const reason = found.levels.findLast(({ voided }) => voided)?.voidReason;
  if (reason) notify(`Void matches are not counted. The last: ${reason}`);
}

function tableOf({ option, levels }: LevelsReport): string {
  return table(
    [option, 'Correct', 'Of', 'Accuracy', 'Score', 'Void'],
    levels.map(({ level, correct, rollouts, score, voided }) => [
      level,
      correct,
      rollouts,
      percent(correct / rollouts),
      figure(score, 1),
      voided,
    ]),
  );
}

function verdictOf(found: LevelsReport): string {
  if (found.option === 'level') {
    return found.robustness === null
      ? 'Robustness is undefined, since nothing was solved at level 0.'
      : `Robustness: ${figure(found.robustness)}, the accuracy at level 2 over that at level 0.`;
  }
  return found.held === null
    ? 'No difficulty is held: under 90% were correct at d=0.'
    : `Highest difficulty held: ${found.held} of ${found.limit}, with at least 90% correct at each up to it.`;
}
