import type { QuickJSContext, QuickJSHandle, SuccessOrFail } from 'quickjs-emscripten-core';
import { sha256 } from '../../games/core/chance';
import { messageOf } from '../../games/core/errors';
import { failed, LIMITS, type Failure, type Result, type Task } from './task';

/** It runs inside, before the program. The generator is Doty-Humphrey's sfc32. */
const PRELUDE = `(print, seed) => {
  let [a, b, c, d] = (seed.match(/.{8}/g) ?? []).map((word) => parseInt(word, 16));
  Math.random = () => {
    if (!seed) throw new Error('There is no randomness here.');
    const next = (a + b + d++) | 0;
    [a, b, c] = [b ^ (b >>> 9), (c + (c << 3)) | 0, (((c << 21) | (c >>> 11)) + next) | 0];
    return (next >>> 0) / 2 ** 32;
  };
  const { parse, stringify } = JSON;
  const show = (value) => (typeof value === 'object' && !(value instanceof Error) ? stringify(value) : String(value));
  const log = (...values) => print(values.map(show).join(' ') + '\\n');
  const ignore = () => {};
  globalThis.console = { log, info: log, debug: log, warn: ignore, error: ignore };
  return async (callee, input) => stringify(await callee(...parse(input))) ?? 'null';
}`;

/** None of these exists inside. Their names only tell an attempt at I/O from another mistake. */
const OUTSIDE =
  /^ReferenceError: '?(require|process|fetch|XMLHttpRequest|WebSocket|Deno|Bun|std|os)'? is not/;

/** One task in one fresh context. No handle is freed, since the whole engine is dropped afterwards. */
export class Execution {
  private printed = '';
  private failure: Failure | undefined;

  constructor(
    private readonly context: QuickJSContext,
    private readonly task: Task,
  ) {}

  /** The first cause stands, even if the program catches the error that follows from it. */
  stop(failure: Failure['failure'], detail?: string): void {
    this.failure ??= failed(failure, detail);
  }

  run(): Result {
    const { runtime } = this.context;
    const deadline = performance.now() + this.task.seconds * 1000;
    runtime.setMaxStackSize(LIMITS.stackKiB * 1024);
    runtime.setInterruptHandler(() => {
      if (performance.now() > deadline) this.stop('time');
      return this.failure !== undefined;
    });
    runtime.setModuleLoader((name) => {
      this.stop('io', `import ${name}`);
      return { error: new Error('There are no modules.') };
    });
    try {
      const output = this.evaluate();
      if (output.length > LIMITS.outputCharacters) this.stop('output');
      return this.failure ?? { output };
    } catch (error) {
      return this.failure ?? diagnose(messageOf(error), 'crash');
    }
  }

  private evaluate(): string {
    const { context } = this;
    const { source, call, seed } = this.task;
    const script = (code: string): QuickJSHandle =>
      this.unwrap(context.evalCode(code, 'program.js', { type: 'global' }));
    const apply = (callee: QuickJSHandle, ...values: QuickJSHandle[]): QuickJSHandle =>
      this.unwrap(context.callFunction(callee, context.undefined, values));

    const print = context.newFunction('print', (line) => this.print(line));
    const invoke = apply(script(PRELUDE), print, context.newString(seed === null ? '' : sha256(seed)));
    this.unwrap(context.evalCode(source, 'program.js', { type: 'global', compileOnly: true }), 'syntax');
    const last = script(source);
    const promise = call ? apply(invoke, script(call.name), context.newString(call.input)) : last;
    this.unwrap(context.runtime.executePendingJobs());
    const state = context.getPromiseState(promise);
    if (state.type === 'pending') throw new Error('It waits for a promise that never settles.');
    const value = this.unwrap(state);
    return call ? context.getString(value) : this.printed;
  }

  /** A function is judged by its result alone, so what it prints is dropped. */
  private print(line: QuickJSHandle): void {
    if (this.task.call || this.failure) return;
    this.printed += this.context.getString(line);
    if (this.printed.length > LIMITS.outputCharacters) this.stop('output');
  }

  private unwrap<Value>(
    result: SuccessOrFail<Value, QuickJSHandle>,
    otherwise: Failure['failure'] = 'crash',
  ): Value {
    if (!result.error) return result.value;
    // Turning the error into text runs the program's code, which may pass a limit too.
    const error = this.context.getString(result.error);
    this.failure ??= diagnose(error, otherwise);
    throw new Error(this.failure.reason);
  }
}

function diagnose(error: string, otherwise: Failure['failure']): Failure {
  if (/^\w+Error: stack overflow|^Maximum call stack/.test(error)) return failed('stack');
  if (/^InternalError: (out of memory|string too long)/.test(error)) return failed('memory');
  return failed(OUTSIDE.test(error) ? 'io' : otherwise, error);
}
