import { writeFile } from 'node:fs/promises';
import { InputError, messageOf, quote } from '../../games/core/errors';
import { notify } from './output';

/** For a command that should find out before its matches are paid for. A page that is there stays as it is. */
export function checkReportFile(path: string): Promise<void> {
  return write(path, '', 'a');
}

export async function writeReport(path: string, page: string): Promise<void> {
  await write(path, page, 'w');
  notify(`The report is in ${path}.`);
}

async function write(path: string, text: string, flag: 'a' | 'w'): Promise<void> {
  // It may have been meant as the plan or the file to rate, which must not be overwritten.
  if (!/\.html?$/i.test(path)) {
    throw new InputError('bad_usage', `A report is a page, so end its name in .html, unlike ${quote(path)}.`);
  }
  await writeFile(path, text, { flag }).catch((error: unknown) => {
    throw new InputError(
      'bad_file',
      `The report could not be written (${messageOf(error)}). Choose another path.`,
    );
  });
}
