import { failed, LIMITS, type Failure, type Result, type Task } from './task';

export { LIMITS, type Failure };

interface RunOptions {
  /** Any text. It decides what `Math.random` gives. With null, that throws. */
  readonly seed?: string | null;
  /** Counted from when the program starts, so not while it waits for a thread. */
  readonly seconds?: number;
  readonly signal?: AbortSignal;
}

/** Runs untrusted JavaScript, and gives what it printed with `console.log`. */
export function runProgram(source: string, options: RunOptions = {}): Promise<Result> {
  return run({ source }, options);
}

/** Runs untrusted JavaScript, then calls a function that it declares. Only JSON goes in and comes out. */
export async function callFunction(
  source: string,
  name: string,
  values: readonly unknown[],
  options: RunOptions = {},
): Promise<{ readonly value: unknown } | Failure> {
  const input = JSON.stringify(values);
  if (input.length > LIMITS.inputCharacters)
    throw new RangeError(`A program's arguments have at most ${LIMITS.inputCharacters} characters as JSON.`);
  const result = await run({ source, call: { name, input } }, options);
  return 'failure' in result ? result : { value: JSON.parse(result.output) as unknown };
}

async function run(
  program: Pick<Task, 'source' | 'call'>,
  { seed = '', seconds = LIMITS.defaultSeconds, signal }: RunOptions,
): Promise<Result> {
  if (program.source.length > LIMITS.sourceCharacters) return failed('source');
  const { runInThread } = await import('./pool.js');
  return runInThread({ ...program, seed, seconds }, signal);
}
