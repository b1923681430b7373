import { isDeepStrictEqual } from 'node:util';
import { distinct } from '../core/lists';

// The key of a `function` problem is its tests, each a line `call => JSON value`.

export const MAX_TESTS = 5;
const TEST = /^(([A-Za-z_$][\w$]*)\(.*\))\s*=>(.*)$/;

interface Test {
  readonly name: string;
  readonly call: string;
  readonly expected: unknown;
}

/** None if any is unreadable, or there are too many. */
export function readTests(key: string): Test[] {
  const lines = key.split('\n').flatMap((line) => line.trim() || []);
  if (lines.length > MAX_TESTS) return [];
  const tests = lines.flatMap((line) => {
    const [, call, name, value = ''] = TEST.exec(line) ?? [];
    const expected = readJson(value);
    return call && name && expected !== undefined ? { name, call, expected } : [];
  });
  return tests.length === lines.length ? tests : [];
}

/** Makes every call on a function that does nothing, and prints how many there were. */
export function dryRunOf(tests: readonly Test[]): string {
  const stubs = distinct(tests.map(({ name }) => `const ${name} = () => {};`));
  return `${stubs.join('\n')}\nconsole.log([${tests.map(({ call }) => call).join(', ')}].length);`;
}

/** It is never told what the test expects, so a solver's code cannot read it. */
export function programFor({ call }: Test, code: string): string {
  return `const print$ = console.log;\nconsole.log = () => {};\n${code}\n;print$(JSON.stringify(${call}));`;
}

export function passes({ expected }: Test, output = ''): boolean {
  return isDeepStrictEqual(readJson(output), expected);
}

function readJson(text: string): unknown {
  try {
    // JSON.stringify writes -0 as 0.
    return JSON.parse(text, (_, value: unknown) => (value === 0 ? 0 : value));
  } catch {
    return undefined;
  }
}
