import { parseDocument, type Document } from 'yaml';
import type { z } from 'zod';
import { messageOf } from '../../games/core/errors';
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
  const text = await readWhole(path);
  // The library's own messages quote the line, which may hold a secret.
  const document = parseDocument(text, { prettyErrors: false });
  const [fault] = document.errors;
  if (fault) throw fileError(path, text.slice(0, fault.pos[0]).split('\n').length, `${fault.message}.`);
  const parsed = schema.safeParse(valueOf(path, document) ?? {});
  if (!parsed.success) throw fileError(path, undefined, explain(parsed.error));
  return parsed.data;
}

/** Aliases are resolved only now, and may name no anchor, or expand without end. */
function valueOf(path: string, document: Document): unknown {
  try {
    return document.toJS();
  } catch (error) {
    throw fileError(path, undefined, `${messageOf(error)}.`);
  }
}
