import { z } from 'zod';
import type { Game } from '../../games/core/game';
import { drawingSchema } from './matches';

export const gameInfoSchema = z.object({
  id: z.string(),
  title: z.string(),
  summary: z.string(),
  group: z.string(),
  seats: z.int().describe('At the default options.'),
  kind: z.enum(['zero-sum', 'teams', 'cooperative', 'solo']),
  options: z.record(z.string(), z.unknown()).describe('The JSON Schema of each option, with its default.'),
});
export type GameInfo = z.infer<typeof gameInfoSchema>;

export const gameDetailSchema = gameInfoSchema.extend({
  spec: z.string().describe('Canonical.'),
  rules: z.string(),
  rated: z.boolean().describe('Whether the queue rates it.'),
  paysRewards: z.boolean().describe('Its returns are for training, so nobody wins and no match is rated.'),
  seatedBySide: z.boolean().describe('One entrant takes all the seats of a side.'),
  cast: z
    .array(z.object({ role: z.string(), side: z.int().nullable().describe('Null for an official.') }))
    .readonly()
    .nullable()
    .describe('By seat. Null where the game has no roles, or deals them in secret.'),
  agents: z
    .array(z.object({ spec: z.string(), summary: z.string() }))
    .describe('Those that a player may seat.'),
  picture: drawingSchema,
});
export type GameDetail = z.infer<typeof gameDetailSchema>;

export function gameInfo({ definition, seats, kind }: Game): GameInfo {
  const { id, title, summary, group } = definition;
  const options = z.toJSONSchema(definition.options).properties ?? {};
  return { id, title, summary, group, seats, kind, options };
}
