import type { Section } from '../core/game';
import { problemText } from './tasks';
import type { Problem, Task } from './types';

export function taskSections(task: Task): Section[] {
  switch (task.kind) {
    case 'pose':
      return [
        ...(task.earlier ?? []).map((problem) => problemSection(problem, 'You have already posed')),
        { heading: 'Pose a problem', text: task.topic ? `The topic is ${task.topic}.` : 'Choose any topic.' },
        ...optional('Document', task.document),
        ...(task.example ? [problemSection(task.example.problem, 'An example')] : []),
      ];
    case 'plan':
      return [problemSection(task.problem, 'Problem to plan for')];
    case 'solve':
      return [problemSection(task.problem, 'Problem to solve'), ...optional('Plan', task.plan)];
    case 'verify':
      return [problemSection(task.problem, 'Problem to solve')];
    case 'mark':
      return [problemSection(task.problem), ...optional(`The ${task.subject} to mark`, task.text)];
    case 'rule':
      return [problemSection(task.problem), answerSection('The claim to rule on', task.claim, task.problem)];
    case 'run':
      return [{ heading: 'Program to run', text: task.program, kind: 'code' }];
  }
}

export function problemSection(problem: Problem | undefined, heading = 'Problem'): Section {
  if (!problem) return { heading, text: 'None could be read.', tone: 'bad', note: 'Malformed' };
  const text = problemText(problem);
  return problem.type === 'output'
    ? { heading, text, kind: 'code', note: 'What does it print?' }
    : { heading, text };
}

/** An answer stands in its tag without dollar signs, so TeX in it needs them added. */
export function answerSection(heading: string, answer: string | undefined, { type }: Problem): Section {
  if (!answer) return { heading, text: 'No answer.' };
  if (type === 'output' || type === 'function') return { heading, text: answer, kind: 'code' };
  const isBareTex = /[\\^]/.test(answer) && !/\$|\\[([]/.test(answer);
  return { heading, text: isBareTex ? `\\(${answer}\\)` : answer };
}

export function optional(heading: string, text: string | undefined): Section[] {
  return text ? [{ heading, text }] : [];
}
