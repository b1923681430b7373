import type { LanguageModelUsage } from 'ai';
import { z } from 'zod';
import type { priceSchema } from '../../settings';

export type Price = z.infer<typeof priceSchema>;

export interface Spending {
  /** With those read from a cache or written to one. */
  readonly inputTokens?: number;
  /** With those spent on thought. */
  readonly outputTokens?: number;
  /** In US dollars. */
  readonly cost?: number;
}

/** OpenRouter's way. */
const billSchema = z.object({ cost: z.number().min(0) });

/** What a call used. Whatever is unknown is absent. */
export function spending(usage: LanguageModelUsage, price: Price | undefined): Spending {
  const { inputTokens, outputTokens } = usage;
  const cost = billSchema.safeParse(usage.raw).data?.cost ?? (price && costAt(price, usage));
  // The library reports a count that the server left out as 0.
  return {
    ...(inputTokens && { inputTokens }),
    ...(outputTokens && { outputTokens }),
    ...(cost !== undefined && { cost }),
  };
}

function costAt(
  price: Price,
  { inputTokens, outputTokens, inputTokenDetails }: LanguageModelUsage,
): number | undefined {
  if (!inputTokens || !outputTokens) return undefined;
  const { cacheReadTokens = 0, cacheWriteTokens = 0 } = inputTokenDetails;
  const microdollars =
    Math.max(0, inputTokens - cacheReadTokens - cacheWriteTokens) * price.input +
    cacheReadTokens * (price.cacheRead ?? price.input) +
    cacheWriteTokens * (price.cacheWrite ?? price.input) +
    outputTokens * price.output;
  return microdollars / 1e6;
}
