import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = process.env.AGON_REFERENCE ?? resolve(__dirname, '../../../shared/reference');

/** The path of a result made by an independent implementation. These files are not part of the project. */
export const referenceFile = (name: string) => join(folder, name);

/** Like `describe`. Without the reference results it skips and says why, except in CI, where it fails. */
export function describeWithReference(name: string, tests: () => void) {
  if (existsSync(folder) || process.env.CI) describe(name, tests);
  else describe.skip(`${name} (skipped: set AGON_REFERENCE to the folder of reference results)`, tests);
}
