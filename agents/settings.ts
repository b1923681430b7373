import { z } from 'zod';

export type Environment = Readonly<Record<string, string | undefined>>;

export const endpointSchema = z.strictObject({
  url: z.string().optional(),
  /** The format that it speaks. By default that of the built-in provider of its name, or else `compatible`. */
  api: z.enum(['compatible', 'openai', 'anthropic', 'google']).optional(),
  /** The name of the variable that holds its key. The key itself never stands in a file of ours. */
  keyVariable: z
    .string()
    .regex(/^[A-Z_][A-Z0-9_]*$/, 'must be the name of a variable, in capitals, and not the key itself')
    .optional(),
  concurrency: z.int().min(1).max(1024).optional(),
  retries: z.int().min(0).max(10).optional(),
});

const dollars = z.number().min(0).max(1e6);

/** In US dollars for a million tokens. Cached input costs as other input unless it has its own price. */
export const priceSchema = z.strictObject({
  input: dollars,
  output: dollars,
  cacheRead: dollars.optional(),
  cacheWrite: dollars.optional(),
});

/** What the operator has set up for agents. None of it ever comes from a request. */
export interface AgentSettings {
  readonly env?: Environment;
  /** By the name before the slash in a spec. One named like a built-in provider adjusts that provider. */
  readonly endpoints?: Readonly<Record<string, z.infer<typeof endpointSchema>>>;
  /** By `provider/model`. */
  readonly prices?: Readonly<Record<string, z.infer<typeof priceSchema>>>;
  /** Specs, by the name that stands for each. */
  readonly agents?: Readonly<Record<string, string>>;
  /** The text of each prompt template, by name. */
  readonly templates?: Readonly<Record<string, string>>;
}
