import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { PLACEHOLDER, PLACEHOLDERS } from '../../agents/llm/prompt';
import { endpointSchema, priceSchema, type AgentSettings } from '../../agents/settings';
import { quote } from '../../games/core/errors';
import { suggest } from '../../games/core/spec';
import { readDocument, readWhole } from '../files/document';
import { fileError } from '../files/errors';

const name = z.string().regex(/^[\w.-]{1,64}$/);
const namedAs = <Value extends z.ZodType>(value: Value): z.ZodOptional<z.ZodRecord<typeof name, Value>> =>
  z
    .record(name, value, {
      error: ({ code }) =>
        code === 'invalid_key' ? 'a name is up to 64 letters, digits, dots and dashes' : undefined,
    })
    .optional();

const fileSchema = z.strictObject({
  endpoints: namedAs(endpointSchema),
  agents: namedAs(z.string()),
  prices: z.record(z.string(), priceSchema).optional(),
  templates: namedAs(z.string()),
  plugins: z.array(z.string()).default([]),
});

/** Paths in the file are relative to the file. */
export async function readConfigFile(
  path: string,
): Promise<Omit<AgentSettings, 'env'> & { plugins: string[] }> {
  const { templates = {}, plugins, ...rest } = await readDocument(path, fileSchema);
  const beside = (file: string): string => resolve(dirname(path), file);
  const texts = Object.entries(templates).map(
    async ([key, file]) => [key, await readTemplate(beside(file))] as const,
  );
  return { ...rest, templates: Object.fromEntries(await Promise.all(texts)), plugins: plugins.map(beside) };
}

async function readTemplate(path: string): Promise<string> {
  const text = (await readWhole(path)).trim();
  const used = [...text.matchAll(PLACEHOLDER)].map(([, placeholder = '']) => placeholder);
  const unknown = used.find((each) => !PLACEHOLDERS.some((known) => known === each));
  if (unknown)
    throw fileError(
      path,
      undefined,
      `There is no placeholder ${quote(unknown)}. ${suggest(unknown, PLACEHOLDERS)}`,
    );
  if (!used.includes('situation'))
    throw fileError(path, undefined, 'A template must hold {{situation}}, or the model plays blind.');
  return text;
}
