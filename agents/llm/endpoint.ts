import type { LanguageModel } from 'ai';
import { z } from 'zod';
import { InputError } from '../../games/core/errors';
import { explain, integerOption } from '../../games/core/spec';
import { slotsAt, type Slots } from './slots';

export type Env = Readonly<Record<string, string | undefined>>;

/** A server that answers for models. Its address and key stay inside `open`, out of reach of any log. */
export interface Endpoint {
  /** The names of the settings, for errors to point at. */
  readonly urlVariable: string;
  readonly keyVariable: string;
  readonly retries: number;
  readonly slots: Slots;
  open(model: string): Promise<LanguageModel>;
}

const BAD_URL =
  'must be the address of an OpenAI-compatible server, such as http://127.0.0.1:8000/v1, with no password or query';

const localSettings = z.object({
  AGON_LOCAL_URL: z.string(BAD_URL).refine(isBaseUrl, BAD_URL),
  AGON_LOCAL_KEY: z
    .string()
    .regex(/^[ -~]+$/, 'must be one line of ASCII characters')
    .optional(),
  AGON_LOCAL_CONCURRENCY: integerOption('Calls at once', { min: 1, max: 1024, byDefault: 8 }),
  AGON_LOCAL_RETRIES: integerOption('Repeats of a failed call', { min: 0, max: 10, byDefault: 4 }),
});

/** By the name that comes before the slash in a spec. */
export const providers: ReadonlyMap<string, (env: Env) => Endpoint> = new Map([['local', localEndpoint]]);

function localEndpoint(env: Env): Endpoint {
  const settings = readSettings(localSettings, env);
  const baseURL = new URL(settings.AGON_LOCAL_URL).href.replace(/\/+$/, '');
  return {
    urlVariable: 'AGON_LOCAL_URL',
    keyVariable: 'AGON_LOCAL_KEY',
    retries: settings.AGON_LOCAL_RETRIES,
    slots: slotsAt(baseURL, settings.AGON_LOCAL_CONCURRENCY),
    async open(model) {
      const { compatibleModel } = await import('./compatible.js');
      return compatibleModel(baseURL, settings.AGON_LOCAL_KEY, model);
    },
  };
}

/** A blank variable counts as unset. */
function readSettings<Schema extends z.ZodObject>(schema: Schema, env: Env): z.output<Schema> {
  const values = Object.keys(schema.shape).map((name) => [name, env[name]?.trim() || undefined]);
  const parsed = schema.safeParse(Object.fromEntries(values));
  if (!parsed.success)
    throw new InputError('bad_config', `Set the variable ${explain(parsed.error).replace(':', '. It')}`);
  return parsed.data;
}

function isBaseUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, href, origin, pathname } = new URL(text);
  return /^https?:$/.test(protocol) && href === origin + pathname;
}
