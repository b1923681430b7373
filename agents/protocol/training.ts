import { z } from 'zod';
import { seedSchema, specSchema } from './common';
import { healthSchema } from './health';
import { budgetSchema, MAX_ENTRANTS, tournamentInfoSchema, tournamentPlanSchema } from './tournaments';

export const MAX_BATCH_MATCHES = 100_000;
const MAX_ATTEMPTS = 10;

const runNameSchema = z
  .string()
  .regex(/^\w[\w.-]{0,63}$/, 'must be up to 64 letters, digits, dots, hyphens and underscores');
const opponentsSchema = z
  .array(specSchema)
  .max(MAX_ENTRANTS - 1)
  .default([]);

const countSchema = z.int().min(0).default(0);
const windowSchema = z
  .strictObject({
    lo: z.int().min(0).describe('The lowest difficulty that is drawn.'),
    hi: z.int().min(0).describe('The highest.'),
    correct: countSchema.describe('How many of `rollouts`.'),
    rollouts: countSchema.describe('At `hi`, since the last verdict.'),
  })
  .refine(({ lo, hi }) => lo <= hi, 'lo must be at most hi')
  .refine(({ correct, rollouts }) => correct <= rollouts, 'correct must be at most rollouts');
export type Window = Readonly<z.output<typeof windowSchema>>;

export const windowsSchema = z
  .record(specSchema, windowSchema)
  .describe('The whole state of adaptive difficulty, by task. One that is left out begins at 0.');
export type Windows = Readonly<Record<string, Window>>;

export const batchPlanSchema = z.strictObject({
  run: runNameSchema.default('selfplay').describe('Its batches are numbered, and each hands on to the next.'),
  games: z.array(specSchema).min(1).max(200),
  agent: specSchema.describe('The policy. Only its seats are exported.'),
  against: opponentsSchema.describe('Fixed opponents, met in turn. With none, the policy takes every seat.'),
  pool: opponentsSchema.describe('Earlier checkpoints, of which each deal draws one.'),
  matches: z.int().min(1).max(MAX_BATCH_MATCHES).default(16).describe('Per game. A multiple of `group`.'),
  group: z.int().min(1).max(1000).default(1).describe('Matches from each deal, seated alike.'),
  adaptive: z
    .boolean()
    .default(false)
    .describe("Draw each deal's game, and its `d` from that game's window."),
  attempts: z.int().min(1).max(MAX_ATTEMPTS).optional().describe('At a turn: 3; 1 if adaptive or `marshal`.'),
  advantage: specSchema
    .default('auto')
    .describe(
      'A method, with any options, as in `rebn:gamma=0.95`. `auto` is a duel preset’s own, or else `rae`.',
    ),
  judge: specSchema
    .optional()
    .describe("A model that reads the reasoning, or that takes a game's judge seats."),
  ref: z
    .literal([0, 0.5, 1])
    .optional()
    .describe('The chance that a poser of `mae` is shown an example: 0.5.'),
  seed: seedSchema.optional(),
  concurrency: tournamentPlanSchema.shape.concurrency,
  budget: budgetSchema.optional(),
});
export type BatchPlan = z.output<typeof batchPlanSchema>;

const batchSummarySchema = z.object({
  id: z.string().describe('Also that of its tournament, by which it is paused and cancelled.'),
  run: z.string(),
  number: z.int().describe('From 1.'),
  status: z
    .enum(['running', 'paused', 'scoring', 'finished', 'cancelled'])
    .describe('`scoring` once its matches have ended, until its lines can be read.'),
  plan: batchPlanSchema.omit({ seed: true }),
  health: healthSchema.nullable().describe('Null until it is finished.'),
  windows: windowsSchema.nullable().describe('As it hands them on. Null until then, or if its run has none.'),
  createdAt: z.iso.datetime(),
});
export type BatchSummary = z.infer<typeof batchSummarySchema>;

export const batchInfoSchema = batchSummarySchema.extend(
  tournamentInfoSchema.pick({
    planned: true,
    played: true,
    voided: true,
    spent: true,
    voidReason: true,
    heldUp: true,
    notices: true,
  }).shape,
);
export type BatchInfo = z.infer<typeof batchInfoSchema>;

export const linesQuerySchema = z.object({ format: z.enum(['turns', 'sft', 'trace']).default('turns') });
export type LinesQuery = z.output<typeof linesQuerySchema>;

export const runSummarySchema = z.object({
  id: z.string().describe('That of its latest batch.'),
  name: z.string(),
  latest: batchSummarySchema,
});
export type RunSummary = z.infer<typeof runSummarySchema>;

export const runQuerySchema = z.object({
  after: z.coerce.number().int().min(0).max(1e9).default(0).describe('Only batches with a higher number.'),
  limit: z.coerce.number().int().min(1).max(1000).default(1000),
});
export type RunQuery = z.output<typeof runQuerySchema>;

export const runInfoSchema = z.object({
  name: z.string(),
  batches: z.array(batchSummarySchema).describe('Oldest first.'),
  nextAfter: z.int().nullable().describe('The `after` of the next page. Null on the last.'),
});
export type RunInfo = z.infer<typeof runInfoSchema>;
