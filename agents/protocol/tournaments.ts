import { z } from 'zod';
import { seedSchema, specSchema } from './common';
import { ratingsSchema } from './ratings';

export const tournamentPlanSchema = z.object({
  games: z.array(specSchema).min(1).max(200),
  agents: z.array(specSchema).min(2, 'a tournament needs two or more').max(200),
  matches: z.int().min(1).max(100_000).default(10).describe('Per game and pairing.'),
  seed: seedSchema.optional(),
  concurrency: z.int().min(1).max(1000).default(16).describe('Matches in play at once.'),
});
export type TournamentPlan = z.infer<typeof tournamentPlanSchema>;

export const tournamentInfoSchema = z.object({
  id: z.string(),
  status: z.enum(['running', 'paused', 'finished']),
  planned: z.int(),
  played: z.int(),
  voided: z.int(),
  voidReason: z.string().nullable().describe('Of the last match that was void.'),
  heldUp: z.string().nullable().describe('Why a match cannot go on for now.'),
  notices: z.array(z.string()).describe('Who was left out of what, and why.'),
  ratings: ratingsSchema.nullable().describe("Of this tournament's matches alone, once it has finished."),
});
export type TournamentInfo = z.infer<typeof tournamentInfoSchema>;
