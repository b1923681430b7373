import { z } from 'zod';
import { FAULTS } from '../../games/core/events';
import { MAX_NAME_LENGTH } from './players';
import { pageQuerySchema, specSchema } from './common';

export const statusSchema = z.enum(['waiting', 'playing', 'paused', 'finished', 'void']);
export type Status = z.infer<typeof statusSchema>;

export const seatInfoSchema = z.object({
  type: z.enum(['player', 'hosted', 'open', 'secret']).describe('`secret` until the end where roles are.'),
  name: z.string().nullable().describe("A player's name or a hosted agent's spec."),
});
export type SeatInfo = z.infer<typeof seatInfoSchema>;

export const matchInfoSchema = z.object({
  id: z.string(),
  game: z.string(),
  status: statusSchema,
  seats: z.array(seatInfoSchema),
  moves: z.array(z.object({ seat: z.int(), action: z.string().describe('`?` while it is secret.') })),
  returns: z.array(z.number()).nullable().describe('By seat, once finished.'),
  reason: z.string().nullable().describe('Why it ended, or is paused.'),
  rated: z.boolean(),
  tournamentId: z.string().nullable(),
  seedHash: z.string().describe("SHA-256 of the seed's hexadecimal text."),
  seed: z.string().nullable().describe('Null until the match ends.'),
  createdAt: z.iso.datetime(),
  endedAt: z.iso.datetime().nullable(),
});
export type MatchInfo = z.infer<typeof matchInfoSchema>;

export const matchQuerySchema = pageQuerySchema.extend({
  game: specSchema.optional(),
  status: statusSchema.optional(),
  player: specSchema
    .optional()
    .describe(`A name of up to ${MAX_NAME_LENGTH} characters, or an agent's spec.`),
  tournamentId: z.uuid().optional(),
});
export type MatchQuery = z.infer<typeof matchQuerySchema>;

export const attemptSchema = z.object({
  turn: z.int(),
  seat: z.int(),
  action: z.string().optional().describe('The move, or the illegal action if one was read.'),
  fault: z.enum(FAULTS).optional().describe('Absent when the attempt was accepted.'),
  reason: z.string().optional(),
  call: z
    .object({
      messages: z
        .array(z.object({ role: z.enum(['system', 'user', 'assistant']), content: z.string() }))
        .readonly()
        .optional(),
      reply: z.string(),
      reasoning: z.string().optional(),
      inputTokens: z.int().optional(),
      outputTokens: z.int().optional(),
      latencyMs: z.number().optional(),
    })
    .optional()
    .describe('The exchange with the model, where there was one. What is unknown is absent.'),
});
export type Attempt = z.infer<typeof attemptSchema>;
