import { z } from 'zod';

const shareSchema = z.number().min(0).max(1);

const roleHealthSchema = z.object({
  game: z.string(),
  role: z.string(),
  seats: z.int().describe('How often the policy played this role.'),
  winRate: shareSchema,
  meanReward: z
    .number()
    .nullable()
    .describe("The mean return of its seats, or in a duel preset's batch the mean final reward."),
  effectiveRatio: shareSchema
    .nullable()
    .describe('The share of deals whose matches differ in reward. Null if no deal was played twice.'),
  window: z
    .object({ lo: z.int(), hi: z.int() })
    .nullable()
    .describe('The difficulties that the batch drew from. Null unless it is adaptive.'),
  invalidRate: shareSchema
    .nullable()
    .describe('Of its attempts, those refused and any invalid poses. Null if it made none.'),
  matchLength: z.number().describe('Mean moves in a match, by all seats.'),
  replyTokens: z.number().nullable().describe('Mean, where the model server counted them.'),
  replyCharacters: z.number().nullable().describe('Mean, thought included.'),
  reasoningCharacters: z.number().nullable().describe('Mean, without the answer and its markup.'),
  selfBleu: shareSchema.nullable().describe('How alike the replies are. Null for fewer than two.'),
  selfBleuGrowth: z.number().nullable().describe("Self-BLEU less that of the run's first batch."),
  patterns: z
    .object({
      source: z.literal('model-labelled'),
      turns: z.int().describe('How many the judge read.'),
      caseAnalysis: shareSchema,
      expectedValue: shareSchema,
      patternRecognition: shareSchema,
    })
    .nullable()
    .describe('The share of turns that use each way of reasoning. Null without a judge.'),
  audit: z
    .object({ source: z.literal('model-labelled'), labels: z.int(), agreement: shareSchema })
    .optional()
    .describe('Of the labels that a judge checked by solving blind, the share that it agrees with.'),
  warnings: z.array(z.string()),
});
export type RoleHealth = z.infer<typeof roleHealthSchema>;

export const healthSchema = z.array(roleHealthSchema).describe('Of one batch, by game and role.');
export type Health = z.infer<typeof healthSchema>;
