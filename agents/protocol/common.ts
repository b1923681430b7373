import { z } from 'zod';
import { InputError } from '../../games/core/errors';
import { explain, MAX_SPEC_LENGTH } from '../../games/core/spec';

export const specSchema = z
  .string()
  .min(1)
  .max(MAX_SPEC_LENGTH)
  .refine((spec) => !spec.includes('\0'), 'must not hold NUL');

export const seedSchema = z
  .union([z.string().min(1).max(200), z.number()])
  .describe('Any word or number. The same seed gives the same deals.');

export const errorSchema = z.object({
  error: z.object({
    code: z.string().describe('For programs.'),
    message: z.string().describe('For people: the cause and the cure.'),
    retryAfter: z.number().optional().describe('Past a rate limit: the seconds to wait.'),
  }),
});
export type ErrorBody = z.infer<typeof errorSchema>;

export function validate<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw new InputError('bad_request', explain(parsed.error));
  return parsed.data;
}

export const pageQuerySchema = z.object({
  cursor: z.uuid().optional().describe('The `nextCursor` of the page before.'),
  limit: z.coerce.number().int().min(1).max(200).default(50),
});
export type PageQuery = z.infer<typeof pageQuerySchema>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export function pageOf<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({
    items: z.array(item).describe('Newest first.'),
    nextCursor: z.string().nullable().describe('Null on the last page.'),
  });
}

/** `found` was read with a limit of one more, which is how a last page is known. */
export async function pageFrom<Row extends { id: string }, Item>(
  found: readonly Row[],
  limit: number,
  describe: (row: Row) => Item | Promise<Item>,
): Promise<Page<Item>> {
  const rows = found.slice(0, limit);
  return {
    items: await Promise.all(rows.map(async (row) => describe(row))),
    nextCursor: found.length > limit ? (rows.at(-1)?.id ?? null) : null,
  };
}
