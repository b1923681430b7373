import { InvalidArgumentError, Option, type Command } from 'commander';

/** A handler takes all the options, with the loaded config among them, and then its arguments. */
export function lazily(load: () => Promise<(...args: never[]) => unknown>): (this: Command) => Promise<void> {
  return async function () {
    const handler = (await load()) as (...args: unknown[]) => unknown;
    const options = this.optsWithGlobals();
    const config = await (await import('../../config/load.js')).loadConfig(options);
    await handler({ ...options, config }, ...(this.processedArgs as unknown[]));
  };
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function count(max: number): (text: string) => number {
  return (text) => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${max}.`);
  };
}

export function nonNegative(text: string): number {
  if (text.trim() && Number(text) >= 0 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 1000000.');
}

export const seed = new Option('--seed <seed>', 'any word or number, to get the same deals again');
export const referee = new Option(
  '--referee <agent>',
  "for a judge's or referee's seat (default: heuristic)",
);
export const instances = new Option('--instances <game=file...>', "your own list of a game's private inputs");
