import { InputError } from '../../games/core/errors';

/** A fault in a user's file, at a line or in the whole. The cause is a sentence. */
export function fileError(path: string, line: number | undefined, cause: string): InputError {
  return new InputError('bad_file', `${nameOf(path)}${line === undefined ? '' : `, line ${line}`}: ${cause}`);
}

export function nameOf(path: string): string {
  return path === '-' ? 'Standard input' : path;
}
