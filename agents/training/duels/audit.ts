import { areEqual } from '../../../games/answers';
import { shuffle, type Chance } from '../../../games/core/chance';
import { repliesTo } from '../../../games/duel/replies';
import { readAnswer } from '../../../games/duel/tags';
import { describeTask } from '../../../games/duel/tasks';
import type { LabelCheck } from '../regimen';
import type { Duel } from './recipes';

const MAX_CHECKS = 200;

/** Puts admitted problems that a vote labelled as they are put to a referee, who sees no label and no attempt. */
export function labelChecks(matches: readonly Duel[], chance: Chance): LabelCheck[] {
  const checks = matches.flatMap(({ report }): LabelCheck[] => {
    const { admit, problem, label, labelSource } = report;
    if (!admit || !problem || label === undefined || labelSource !== 'vote') return [];
    const task = { kind: 'verify', problem } as const;
    const prompt = `${describeTask('referee', task)}\n\n${repliesTo(task).format}`;
    const agrees = (reply: string): boolean => {
      const answer = readAnswer(reply);
      return answer !== undefined && areEqual('math', label, answer);
    };
    return [{ role: 'poser', prompt, agrees }];
  });
  return shuffle(checks, chance).slice(0, MAX_CHECKS);
}
