import { parseDocument } from 'yaml';
import type { z } from 'zod';
import { explain } from '../../games/core/spec';
import { fileError } from './errors';
import { readText } from './text';

const MAX_LENGTH = 1_000_000;

/** A small text file, in whatever encoding it was saved. */
export async function readWhole(path: string): Promise<string> {
  let whole = '';
  for await (const piece of readText(path)) {
    whole += piece;
    if (whole.length > MAX_LENGTH) throw fileError(path, undefined, `It has over ${MAX_LENGTH} characters.`);
  }
  return whole;
}

/** A YAML or JSON file, checked against a schema. */
export async function readDocument<Value>(path: string, schema: z.ZodType<Value>): Promise<Value> {
  // The library's own messages quote the line, which may hold a secret.
  const text = await readWhole(path);
  const document = parseDocument(text, { prettyErrors: false });
  const [fault] = document.errors;
  if (fault) throw fileError(path, text.slice(0, fault.pos[0]).split('\n').length, `${fault.message}.`);
  const parsed = schema.safeParse(document.toJS() ?? {});
  if (!parsed.success) throw fileError(path, undefined, explain(parsed.error));
  return parsed.data;
}
