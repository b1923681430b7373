import { between, choose, type Chance } from '../core/chance';
import type { Action, FreeText } from '../core/game';
import { hasKey, LETTERS, typeAt } from './pose';
import { ILL_POSED, runnerReply } from './tags';
import { MAX_TESTS } from './tests';
import type { PoseTask, Problem, Task } from './types';

const ANSWERS: Readonly<Record<Problem['type'], string>> = {
  math: 'your final answer alone',
  choice: 'the letter of your choice alone',
  text: 'your answer, in three words at most,',
  output: 'exactly what the program prints',
  function: 'your JavaScript code, with no fence,',
};

/** Any text is a legal reply, and a malformed one scores badly. */
export function repliesTo(task: Task): FreeText {
  return {
    format: formatOf(task),
    prefix: '',
    isWholeReply: true,
    check: (action) => (/[^\s\p{Cc}]/u.test(action) ? undefined : 'The reply is blank.'),
    random: (chance) => randomReply(task, chance),
  };
}

function inside(tag: string): string {
  return `between <${tag}> and </${tag}>`;
}

function formatOf(task: Task): string {
  switch (task.kind) {
    case 'pose':
      return `The problem may hold no answer tag and no box. Use each tag once. ${poseFormat(task)}`;
    case 'plan':
      return `Put your plan ${inside('plan')}, once.`;
    case 'solve':
      return `Reason as you like, then put ${ANSWERS[task.problem.type]} ${inside('answer')}, once.`;
    case 'verify':
      return `Reason as you like, then put ${ANSWERS[task.problem.type]} ${inside('answer')}, once. If the problem has no single answer, put ${ILL_POSED} there.`;
    case 'mark':
      return `Reason as you like, then put a whole number from 1 to 10 ${inside('score')}, once.`;
    case 'rule':
      return `Reason as you like, then put the word correct, incorrect or invalid ${inside('verdict')}, once.`;
    case 'run':
      return `Put what the program prints ${inside('output')}, or write <failed/>.`;
  }
}

function poseFormat(task: PoseTask): string {
  const [problem, answer] = [inside('problem'), inside('answer')];
  if (!hasKey(task)) return `Put your problem ${problem}.`;
  if (task.preset === 'spice')
    return `Put your question ${problem}, its answer ${answer}, and the answer's type ${inside('type')}: integer, expression, string (three words at most) or choice. For a choice, put four different options in the tags <A></A>, <B></B>, <C></C> and <D></D>, outside the question, and answer with a letter.`;
  return {
    math: `Put your problem ${problem}. After it, put its final answer, one number or expression with no working, ${answer}.`,
    output: `Put your program, with no fence, ${problem}, and exactly what it prints ${answer}.`,
    function: `Put your task ${problem}, and 1 to ${MAX_TESTS} tests ${answer}. A test is a line with a call, an arrow and a JSON value, such as: double(4) => 8`,
  }[typeAt(task)];
}

/** Well-formed, and from so few answers that some agree. */
function randomReply(task: Task, chance: Chance): Action {
  const number = between(2, 4, chance);
  switch (task.kind) {
    case 'pose':
      return randomPose(task, number, chance);
    case 'plan':
      return `<plan>Work through it in ${number} steps.</plan>`;
    case 'solve':
    case 'verify':
      if (task.problem.type === 'function') return `<answer>const sum = () => ${number};</answer>`;
      return `<answer>${task.problem.choices ? choose(LETTERS, chance) : number}</answer>`;
    case 'mark':
      return `<score>${choose([2, 5, 8, 9, 10], chance)}</score>`;
    case 'rule':
      return `<verdict>${chance.pick(['correct', 'incorrect', 'invalid'], [5, 4, 1])}</verdict>`;
    case 'run':
      return runnerReply(String(number - 1));
  }
}

function randomPose(task: PoseTask, total: number, chance: Chance): Action {
  const first = between(10, 99, chance);
  const sum = `${first + total} - ${first}`;
  if (task.preset === 'spice') {
    const choices = LETTERS.map((letter, place) => `<${letter}>${total + place}</${letter}>`).join('');
    return `<problem>What is ${sum}?</problem><type>choice</type>${choices}<answer>A</answer>`;
  }
  const [problem, key] = {
    math: [`What is ${sum}?`, total],
    output: [`console.log(${sum});`, total],
    function: [`Write sum(), which returns ${sum}.`, `sum() => ${total}`],
  }[typeAt(task)];
  return `<problem>${problem}</problem><answer>${key}</answer>`;
}
