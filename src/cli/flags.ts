import type { z } from 'zod';
import { InputError } from '../../games/core/errors';
import { explain } from '../../games/core/spec';
import { flagOf } from '../config/config';

/** A plan from a command's flags. Where the command takes a file too, a flag wins over it. */
export function readFlags<Schema extends z.ZodObject>(
  schema: Schema,
  options: object,
  fromFile?: object,
): z.output<Schema> {
  const flags = Object.entries(options).filter(([key]) => key in schema.shape);
  const parsed = schema.safeParse({ ...fromFile, ...Object.fromEntries(flags) });
  if (parsed.success) return parsed.data;
  const field = String(parsed.error.issues[0]?.path[0]);
  const isMissing = ['games', 'agent'].includes(field);
  const cure = isMissing ? ` Give --${field}${fromFile ? ', or a file with a plan' : ''}.` : '';
  throw new InputError('bad_plan', explain(parsed.error) + cure);
}

/** A flag that would be passed over could cost money, as --dry-run would. `why` follows its name. */
export function refuseFlags(options: object, keys: readonly string[], why: string): void {
  const given = keys.find((key) => key in options);
  if (given) throw new InputError('bad_usage', `${flagOf(given)} ${why}.`);
}
