import { InputError } from '../../games/core/errors';

/** A fault in a user's file, at a line or in the whole. The cause is a sentence. */
export function fileError(path: string, line: number | undefined, cause: string): InputError {
  const name = path === '-' ? 'Standard input' : path;
  return new InputError('bad_file', `${name}${line === undefined ? '' : `, line ${line}`}: ${cause}`);
}
