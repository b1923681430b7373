import { at } from '../core/lists';
import { LETTERS, typeAt } from './pose';
import { asData, DATA_WARNING } from './tags';
import type { PoseTask, Problem, Role, Subject, Task } from './types';

const POSES = {
  math: 'Pose a mathematics problem that stands alone and has one short, exact answer. Make it hard, but solvable.',
  output:
    'Write a JavaScript program whose output is hard to predict. It must print one number, string or boolean on one line with console.log, within 4 seconds, and use no imports, files, network, clock or randomness.',
  function:
    'Pose a task that asks for one JavaScript function. Name the function, and say exactly what it takes and returns. Make it hard, but solvable.',
};

const FROM_DOCUMENT =
  'Pose a hard question whose answer follows from the document below. Solvers never see the document, so the question must stand alone and not mention it. Let no option give itself away by its length or wording.';

const SCALES: Readonly<Record<Subject, string>> = {
  question:
    'Mark the problem: 1 to 3 if it is unsolvable or in error, 4 to 7 if it is ambiguous or incomplete, 8 to 10 if it is flawless.',
  plan: 'Mark the plan for the problem: 1 to 3 if it misleads, 4 to 7 if it has gaps, 8 to 10 if it leads straight to the answer.',
  answer:
    'Mark the answer to the problem: 1 to 3 if it is in error, 4 to 7 if it is ambiguous or incomplete, 8 to 10 if it is flawless.',
};

/** What a seat is told to do. An official gets the players' text as data, and never as part of its orders. */
export function describeTask(role: Role | 'spectator', task: Task): string {
  return paragraphs(`You are the ${role}.`, ...ordersFor(task));
}

export function problemText({ text, choices = [] }: Problem): string {
  return [text, ...choices.map((choice, place) => `${at(LETTERS, place)}. ${choice}`)].join('\n');
}

type Paragraph = string | false | undefined;

export function paragraphs(...texts: Paragraph[]): string {
  return texts.filter(Boolean).join('\n\n');
}

function ordersFor(task: Task): Paragraph[] {
  switch (task.kind) {
    case 'pose':
      return posersOrders(task);
    case 'plan':
      return [
        'Outline the steps that would solve this problem, and leave the solving to another.',
        problemText(task.problem),
      ];
    case 'solve':
      return [
        task.problem.type === 'output' ? 'What does this JavaScript print?' : 'Solve this problem.',
        problemText(task.problem),
        task.plan && `A plan that may help:\n${task.plan}`,
      ];
    case 'verify':
      return briefing('Solve this problem.', task.problem);
    case 'mark':
      return [...briefing(SCALES[task.subject], task.problem), task.text && asData(task.subject, task.text)];
    case 'rule':
      return [
        ...briefing(
          'Solve the problem yourself, then say whether the claimed answer is correct or incorrect. If the problem has no single answer, call it invalid.',
          task.problem,
        ),
        asData('claim', task.claim),
      ];
    case 'run':
      return ['Run this JavaScript.', DATA_WARNING, asData('program', task.program)];
  }
}

function posersOrders(task: PoseTask): Paragraph[] {
  const { preset, topic, document, example, earlier = [] } = task;
  return [
    preset === 'spice' ? FROM_DOCUMENT : POSES[typeAt(task)],
    topic && `Topic: ${topic}`,
    document && `Document:\n${document}`,
    example && `Write a new one, in the spirit of this example:\n${problemText(example.problem)}`,
    example?.key && `The example's answer:\n${example.key}`,
    ...earlier.map(({ text }) => `It must be unlike this one, which you have already posed:\n${text}`),
  ];
}

function briefing(request: string, problem: Problem): string[] {
  return [request, DATA_WARNING, asData('problem', problemText(problem))];
}
