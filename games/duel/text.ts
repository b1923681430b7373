import { PRESETS } from './presets';
import type { Table } from './seats';
import { describeTask, paragraphs, problemText } from './tasks';
import type { Report, View } from './types';

const TAGS = 'Each turn names the tags that its reply must hold. Only what is inside them is passed on.';

export function prose({ preset, mode, roles, verify, strict }: Table): string {
  if (mode === 'judge')
    return paragraphs('A judge marks one answer to a problem, and is paid for keeping to the format.', TAGS);
  const solvers = roles.filter((role) => role === 'solver').length;
  const { prose: rewards, malformed } = PRESETS[preset];
  return paragraphs(
    `${mode === 'pose' ? 'A poser writes a problem' : 'A problem is drawn from a pool'}, and ${solvers === 1 ? 'one solver attempts it' : `${solvers} solvers attempt it, each alone`}. No solver sees the poser's answer or reasoning.`,
    mode === 'pose' &&
      `${rewards.poser} A malformed or invalid problem pays its poser ${malformed}, and is not attempted.`,
    rewards.solver,
    verify === 'on' &&
      "A problem is invalid unless a referee, who is not shown it, finds the poser's answer.",
    strict === 'on' && 'A problem that is marked below 8, or whose answer is unusable, pays its poser 0.',
    TAGS,
  );
}

export function describe({ role, stage, task, problem, report }: View): string {
  if (task) return describeTask(role, task);
  const status = report ? reportText(report) : `The duel is at the ${stage} stage.`;
  return paragraphs(problem && `Problem:\n${problemText(problem)}`, status);
}

function reportText({ key, label, isModelLabelled, attempts }: Report): string {
  return paragraphs(
    'The duel is over.',
    key && `Key: ${key}`,
    label && `Taken as right${isModelLabelled ? ' (model-labelled)' : ''}: ${label}`,
    ...attempts.map(
      ({ seat, answer = 'nothing', correct }) =>
        `Seat ${seat} scored ${Math.round(100 * correct)}% with: ${answer}`,
    ),
  );
}
