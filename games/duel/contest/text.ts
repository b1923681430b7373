import { at } from '../../core/lists';
import { describeTask, paragraphs } from '../tasks';
import { MAX_PROBLEM_LENGTH, type Terms } from './state';
import type { ContestView, Result } from './view';

export function prose({ domain, rounds, m }: Terms): string {
  const problem =
    domain === 'code'
      ? 'A problem is a JavaScript program, and its answer is the one line that it prints.'
      : 'A problem is a mathematical question whose answer is one number or expression.';
  return paragraphs(
    `Two sides play ${rounds === 1 ? 'one round. In it' : `${rounds} rounds. In each`}, both pose a problem on the same topic, with its answer as the key. ${problem}`,
    `A referee finds the answer without seeing key or author. A problem is valid if it has at most ${MAX_PROBLEM_LENGTH} characters, holds no answer tag or box, is unlike its side's earlier ones, and its key equals the referee's answer.`,
    `Each side then makes ${m === 1 ? 'one fresh attempt' : `${m} fresh attempts`} at each valid problem. The side that posed it scores its own right attempts less its rival's, or -${m} if it is invalid. So pose what you can solve and your rival cannot.`,
    'Results stay hidden until the end. The higher total wins.',
  );
}

export function describe(view: ContestView): string {
  const { role, task, results } = view;
  return paragraphs(statusOf(view), task && describeTask(role, task), ...results.map(resultText));
}

export function statusOf({ round, rounds, totals }: ContestView): string {
  return totals
    ? `Points: ${at(totals, 0)} for side 0, and ${at(totals, 1)} for side 1.`
    : `Round ${round} of ${rounds}.`;
}

export function headingOf({ round, side }: Result): string {
  return `Round ${round}, posed by side ${side}`;
}

function resultText(result: Result): string {
  return `${headingOf(result)}: ${JSON.stringify(result.problem?.text ?? '')}\n${noteOn(result)}`;
}

function noteOn({ verdict, key, found, solved, points }: Result): string {
  if (!verdict) return 'The referee has yet to rule.';
  if (verdict === 'valid')
    return `Key: ${JSON.stringify(key)}. Right attempts: ${at(solved, 0)} by side 0, ${at(solved, 1)} by side 1. Points: ${points}.`;
  const keys =
    verdict === 'wrongly keyed'
      ? ` The key was ${JSON.stringify(key)}, and the referee found ${JSON.stringify(found)}.`
      : '';
  return `Invalid: ${verdict}.${keys} Points: ${points}.`;
}
