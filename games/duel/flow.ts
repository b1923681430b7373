import { areEqual, parseExpression } from '../answers';
import { at } from '../core/lists';
import { readPose, withChoicesIn } from './pose';
import { PRESETS } from './presets';
import type { Table } from './seats';
import { ask, askAll, checkByKey, mark, rule, run, type Play } from './steps';
import { formatScore, isIllPosed, readAnswer, readTag } from './tags';
import { dryRunOf, readTests } from './tests';
import type { Attempt, Gates, Instance, Item, Mark, Problem } from './types';

const QUESTION_GATE = 0.7;
const PLAN_GATE = 0.3;

/** What the flow has found so far. Each run of the flow fills a new one. */
export interface Findings {
  item?: Item;
  /** The format score of the pose, or of the plan. */
  format: number;
  plan?: string;
  answer?: string;
  label?: string;
  readonly gates: { -readonly [Gate in keyof Gates]: Gates[Gate] };
  readonly marks: Mark[];
  readonly attempts: Attempt[];
}

/** Every preset's match, from pose to grade. `order` is how choices are shuffled. */
export function* flow(
  table: Table,
  instance: Instance,
  order: readonly number[],
  found: Findings,
): Play<void> {
  const posed = table.mode === 'pose' ? yield* pose(table, instance, found) : instance.item;
  if (!posed) return;
  const item = withChoicesIn(order, posed);
  const { problem } = item;
  found.item = item;
  if (table.mode === 'judge') {
    found.answer = instance.answer;
    found.marks.push(yield* mark(table, 'answer', problem, instance.answer));
    return;
  }
  if (table.mode === 'solve') found.label = item.key;
  else if (!(yield* gate(table, item, found)) || instance.isHeld) return;
  if (table.roles.includes('planner')) yield* plan(table, problem, found);
  const task = { kind: 'solve', problem, plan: found.gates.plan ? found.plan : undefined } as const;
  yield* grade(table, problem, yield* askAll(table, 'attempt', 'solver', task), found);
}

function* pose(table: Table, { topic, document, item }: Instance, found: Findings): Play<Item | undefined> {
  const { preset, domain } = table;
  const example = PRESETS[preset].cue.startsWith('example') ? item : undefined;
  const task = { kind: 'pose', preset, domain, topic, document, example } as const;
  const posed = readPose(table, yield* ask(table, 'pose', 'poser', task));
  found.gates.format = posed !== undefined;
  found.format = posed?.format ?? 0;
  return posed;
}

/** Whether the problem goes on to the solvers. */
function* gate(table: Table, item: Item, found: Findings): Play<boolean> {
  const { truth, questionGate } = PRESETS[table.preset];
  const { gates } = found;
  if (truth === 'ruling') yield* ruleOnKey(table, item, found);
  if (gates.valid === false) return false;
  if (table.verify === 'on') gates.verified = yield* verify(table, item, gates);
  if (gates.verified === false) return false;
  if (questionGate) {
    const question = yield* mark(table, 'question', item.problem);
    found.marks.push(question);
    gates.question = question.score >= QUESTION_GATE;
  }
  if (questionGate === 'match') {
    gates.key = yield* isUsable(table, item);
    if (!gates.question || !gates.key) return false;
  }
  if (truth === 'key') found.label = item.key;
  return true;
}

function* ruleOnKey(table: Table, { problem, key = '' }: Item, found: Findings): Play<void> {
  if (problem.type === 'output') {
    found.label = yield* run(table, 'gate', problem.text);
    found.gates.valid = found.label !== undefined;
    if (found.label !== undefined) found.gates.key = areEqual('output', found.label, key);
    return;
  }
  const verdict = yield* rule(table, 'gate', problem, key);
  found.gates.valid = verdict !== 'invalid';
  if (found.gates.valid) found.gates.key = verdict === 'correct';
  if (found.gates.key) found.label = key;
}

function* verify(table: Table, item: Item, gates: Gates): Play<boolean> {
  if (!table.roles.includes('referee')) return gates.key === true;
  const answer = readAnswer(yield* ask(table, 'gate', 'referee', { kind: 'verify', problem: item.problem }));
  if (answer === undefined || isIllPosed(answer)) return false;
  return (yield* checkByKey(table, 'gate', item, answer)) === 1;
}

function* isUsable(table: Table, { problem, key = '' }: Item): Play<boolean> {
  if (problem.type !== 'function') return parseExpression(key) !== undefined;
  const tests = readTests(key);
  return tests.length > 0 && (yield* run(table, 'gate', dryRunOf(tests))) === String(tests.length);
}

function* plan(table: Table, problem: Problem, found: Findings): Play<void> {
  const reply = yield* ask(table, 'plan', 'planner', { kind: 'plan', problem });
  found.plan = readTag(reply, 'plan');
  found.format = formatScore(reply, 'plan');
  found.gates.plan = false;
  if (found.plan === undefined) return;
  const marked = yield* mark(table, 'plan', problem, found.plan);
  found.marks.push(marked);
  found.gates.plan = marked.score >= PLAN_GATE;
}

function* grade(table: Table, problem: Problem, replies: readonly string[], found: Findings): Play<void> {
  const answers = replies.map(readAnswer);
  const isVoted = PRESETS[table.preset].truth === 'vote' && table.mode === 'pose';
  const winners = isVoted ? largestClass(answers) : undefined;
  if (winners) found.label = answers.find((_, index) => winners.includes(index));
  for (const [index, answer] of answers.entries()) {
    const correct = winners ? Number(winners.includes(index)) : yield* check(table, problem, answer, found);
    const seat = table.roles.indexOf('solver') + index;
    found.attempts.push({ seat, answer, correct, format: formatScore(at(replies, index), 'answer') });
  }
}

function* check(table: Table, problem: Problem, answer: string | undefined, found: Findings): Play<number> {
  if (answer === undefined) return 0;
  const { truth } = PRESETS[table.preset];
  if (truth === 'marks') {
    const marked = yield* mark(table, 'answer', problem, answer);
    found.marks.push(marked);
    return marked.score;
  }
  if (truth === 'ruling' && table.domain === 'math')
    return Number((yield* rule(table, 'grade', problem, answer)) === 'correct');
  return yield* checkByKey(table, 'grade', { problem, key: found.label }, answer);
}

/** Tolerance is not transitive, so an answer joins the first class whose first member it equals. Ties go to the first. */
function largestClass(answers: readonly (string | undefined)[]): number[] {
  const classes: { first: string; members: number[] }[] = [];
  for (const [index, answer] of answers.entries()) {
    // A blank equals nothing, not even itself.
    if (answer === undefined || !areEqual('math', answer, answer)) continue;
    const home = classes.find(({ first }) => areEqual('math', first, answer));
    if (home) home.members.push(index);
    else classes.push({ first: answer, members: [index] });
  }
  return classes.toSorted((one, other) => other.members.length - one.members.length)[0]?.members ?? [];
}
