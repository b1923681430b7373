import { areEqual } from '../answers';
import type { Seat } from '../core/game';
import { at } from '../core/lists';
import type { Table } from './seats';
import { formatScore, readOutput, readScore, readVerdict } from './tags';
import { passes, programFor, readTests } from './tests';
import type { Item, Mark, Problem, Role, Stage, Subject, Task } from './types';

/** One task, put to all the seats of a role at once. */
export interface Step {
  readonly stage: Stage;
  readonly seats: readonly Seat[];
  readonly task: Task;
}

/** A stretch of play. It yields each step, and goes on with the replies, in the order of the seats. */
export type Play<Result> = Generator<Step, Result, readonly string[]>;

export function* askAll({ roles }: Table, stage: Stage, role: Role, task: Task): Play<readonly string[]> {
  return yield { stage, seats: roles.flatMap((each, seat) => (each === role ? [seat] : [])), task };
}

export function* ask(table: Table, stage: Stage, role: Role, task: Task): Play<string> {
  return at(yield* askAll(table, stage, role, task), 0);
}

export function* mark(table: Table, subject: Subject, problem: Problem, text?: string): Play<Mark> {
  const stage = ({ question: 'gate', plan: 'plan', answer: 'grade' } as const)[subject];
  const reply = yield* ask(table, stage, 'judge', { kind: 'mark', subject, problem, text });
  return { subject, score: readScore(reply), format: formatScore(reply, 'score') };
}

/** An unreadable verdict counts as `invalid`. */
export function* rule(table: Table, stage: Stage, problem: Problem, claim: string): Play<string> {
  return readVerdict(yield* ask(table, stage, 'judge', { kind: 'rule', problem, claim })) ?? 'invalid';
}

export function* run(table: Table, stage: Stage, program: string): Play<string | undefined> {
  return readOutput(yield* ask(table, stage, 'runner', { kind: 'run', program }));
}

/** From 0 to 1. */
export function* checkByKey(
  table: Table,
  stage: Stage,
  { problem, key = '' }: Item,
  answer: string,
): Play<number> {
  if (problem.type !== 'function') return Number(areEqual(problem.type, key, answer));
  const tests = readTests(key);
  let passed = 0;
  for (const test of tests) if (passes(test, yield* run(table, stage, programFor(test, answer)))) passed++;
  return passed / Math.max(1, tests.length);
}
