import { areEqual, evaluateExactly, parseExpression } from '../../../games/answers';
import { between, choose, type Chance } from '../../../games/core/chance';
import { ILL_POSED, runnerReply } from '../../../games/duel/tags';
import type { PoseTask, Problem, Task } from '../../../games/duel/types';
import type { Question } from '../../agent';
import { runProgram } from '../../sandbox';
import type { RuleOfThumb } from '../rule-of-thumb';

const RUN_SECONDS = 4;
const OPENINGS = ['Compute', 'Evaluate', 'Work out', 'What is', 'Find'];
/** It reads only a problem that is one sum and nothing else, so that as a referee it never rules on a guess. */
const QUESTION = new RegExp(`^(?:${OPENINGS.join('|')}|Calculate)?\\s*([^=]+?)[.?]?$`, 'i');
const PROGRAM = /^console\.log\(([\d +*()-]+)\);?$/;
const FUNCTION = /function f\(x\) that returns ([x\d +*-]+)\.$/;
const MAX_PROBLEM_READ = 300;

/** Poses, solves and judges arithmetic, and runs any program in the sandbox. */
export const duelHeuristic: RuleOfThumb = () => async (question) => ({
  action: await replyTo((question.view as { task: Task }).task, question),
});

async function replyTo(task: Task, { chance, signal }: Question): Promise<string> {
  switch (task.kind) {
    case 'pose':
      return pose(task, chance);
    case 'plan':
      return '<plan>Work out the products first, then add and subtract from left to right.</plan>';
    case 'solve':
    case 'verify':
      return `<answer>${solve(task.problem) ?? ILL_POSED}</answer>`;
    case 'mark': {
      const isSound =
        task.subject === 'answer'
          ? isRight(task.problem, task.text ?? '')
          : solve(task.problem) !== undefined;
      return `<score>${isSound ? 10 : 1}</score>`;
    }
    case 'rule':
      if (solve(task.problem) === undefined) return '<verdict>invalid</verdict>';
      return `<verdict>${isRight(task.problem, task.claim) ? 'correct' : 'incorrect'}</verdict>`;
    case 'run': {
      const result = await runProgram(task.program, { seed: null, seconds: RUN_SECONDS, signal });
      return runnerReply('output' in result ? result.output.trim() : undefined);
    }
  }
}

function pose({ preset, domain }: PoseTask, chance: Chance): string {
  const draw = (): number => between(2, 99, chance);
  const [a, b, c, d] = [draw(), draw(), draw(), draw()];
  const [sum, key] = [`${a} * ${b} + ${c} - ${d}`, a * b + c - d];
  if (domain === 'code' && preset === 'quad') {
    const tests = [0, 1, d].map((x) => `f(${x}) => ${a * x + b}`).join('\n');
    return `<problem>Write a function f(x) that returns ${a} * x + ${b}.</problem>\n<answer>${tests}</answer>`;
  }
  const problem = domain === 'code' ? `console.log(${sum})` : `${choose(OPENINGS, chance)} ${sum}`;
  return `<problem>${problem}</problem>\n${preset === 'spice' ? '<type>integer</type>\n' : ''}<answer>${key}</answer>`;
}

function solve({ text, type }: Problem): string | undefined {
  if (text.length > MAX_PROBLEM_READ) return undefined;
  if (type === 'function') {
    const body = FUNCTION.exec(text)?.[1];
    return body && `function f(x) { return ${body}; }`;
  }
  const expression = parseExpression((type === 'output' ? PROGRAM : QUESTION).exec(text)?.[1] ?? '');
  const value = expression && evaluateExactly(expression);
  if (!value) return undefined;
  return value.denominator === 1n ? String(value.numerator) : `${value.numerator}/${value.denominator}`;
}

function isRight(problem: Problem, claim: string): boolean {
  return areEqual('math', solve(problem) ?? '', claim);
}
