import { z } from 'zod';
import { OBSERVATIONS, RULES } from '../llm/wrappers';
import { baselinesSchema } from '../training/advantages/baselines';
import { specSchema } from './common';
import { windowsSchema } from './training';

/*
 * One protocol with two transports. `agon envs` reads a request a line, `{ op, id, ...body }`, and answers
 * each in order with a line that holds the result, or else `{ error: { code, message } }`.
 *
 *   op           on a server                body             result
 *   open         POST /api/envs             EnvOptions+game  EnvInfo
 *   reset        POST /api/envs/ID/reset    ResetRequest     Batch
 *   step         POST /api/envs/ID/step     StepRequest      Batch
 *   sample       POST /api/envs/ID/sample                    Sample
 *   close        DELETE /api/envs/ID                         {}
 *   advantages   POST /api/advantages       AdvantagesRequest  Advantages
 *
 * An id names `count` environments that step together. A row is one learner's seat in one of them:
 * row = environment * learners.length + the seat's place in `learners`.
 */

const MAX_ENVS_AT_ONCE = 4096;
const MAX_TASKS = 500;

const adaptiveSchema = z.strictObject({
  others: z
    .array(specSchema)
    .max(MAX_TASKS - 1)
    .default([])
    .describe('More tasks to draw from.'),
  group: z.int().min(1).default(1).describe('How many neighbouring environments get each problem.'),
  windows: windowsSchema
    .refine((windows) => Object.keys(windows).length <= MAX_TASKS, `must name at most ${MAX_TASKS} tasks`)
    .default({}),
});
export type Adaptive = z.output<typeof adaptiveSchema>;

export const envOptionsSchema = z.strictObject({
  count: z.int().min(1).max(MAX_ENVS_AT_ONCE).default(1).describe('How many environments step together.'),
  opponent: specSchema
    .optional()
    .describe("The baseline in every seat but `seat`. Without one, every seat is the learner's."),
  seat: z.int().min(0).optional().describe("The learner's seat against an opponent; 0 if left out."),
  maxSteps: z
    .int()
    .min(1)
    .max(100_000)
    .default(1000)
    .describe("An episode is truncated after this many of the learners' actions, refused ones included."),
  adaptive: adaptiveSchema
    .optional()
    .describe('Adapts the difficulty. Heads are then empty, and each situation begins with its own.'),
  autoreset: z.enum(['off', 'same-step', 'next-step']).default('off'),
  plain: z.boolean().default(false).describe("A text is the action itself, and not a model's reply."),
  rules: z.enum(RULES).default('on').describe('Whether a prompt gives the rules.'),
  observe: z
    .enum([...OBSERVATIONS, 'array'])
    .default('text')
    .describe('With array, the text is as for text.'),
  imageSize: z.int().min(16).max(1024).default(256).describe('The side of the square picture, in pixels.'),
  observeWaiting: z.boolean().default(false).describe('Also observe for seats that wait for their turn.'),
});
export type EnvOptions = z.input<typeof envOptionsSchema>;
export type EnvSettings = z.output<typeof envOptionsSchema>;

export const openRequestSchema = envOptionsSchema.extend({ game: specSchema });
export type OpenRequest = z.output<typeof openRequestSchema>;

export const envInfoSchema = z.object({
  id: z.string(),
  game: z.string().describe('Canonical.'),
  count: z.int(),
  seats: z.int(),
  learners: z.array(z.int()).describe("The learner's seats."),
  minReturn: z.number(),
  maxReturn: z.number(),
  actions: z
    .array(z.string())
    .nullable()
    .describe("Every action, which an index names. Null: an index names one of this turn's legal actions."),
  freeText: z.boolean().describe('Whether sample play met a turn that takes free text, and so no index.'),
  arrayShape: z.array(z.int()).nullable().describe('Planes, rows and columns, with observe=array.'),
  rules: z.string(),
  heads: z.array(z.string()).describe('How the prompt starts, for each of `learners`.'),
});
export type EnvInfo = z.infer<typeof envInfoSchema>;

export const resetRequestSchema = z.strictObject({
  seed: z
    .int()
    .min(0)
    .max(2 ** 52)
    .nullish()
    .describe('Episode k of environment i has seed + i + k * count. Without one, each goes on to its next.'),
});
export type ResetRequest = z.infer<typeof resetRequestSchema>;

/** A model's whole reply or a plain action; an index; or null, to wait. */
export type EnvAction = string | number | null;

export const stepRequestSchema = z.strictObject({
  actions: z
    .array(z.union([z.string(), z.null(), z.int()]))
    .describe('By row: text, an index, or null to wait. Ignored for a seat that is not to act.'),
});
export type StepRequest = z.output<typeof stepRequestSchema>;

const picturesSchema = z.array(z.string().nullable()).optional().describe('PNG in base64, if asked for.');
const arraysSchema = z
  .array(
    z
      .array(z.array(z.array(z.int()).readonly()).readonly())
      .readonly()
      .nullable(),
  )
  .optional()
  .describe('Planes of rows of integers from 0 to 255, if asked for.');

export const batchSchema = z.object({
  situations: z.array(z.string().nullable()).describe('By row. Null for a seat that is not observed.'),
  images: picturesSchema,
  arrays: arraysSchema,
  menu: z.array(z.int()).describe('By row: an index into `menus`, or -1 for a seat that is not to act.'),
  menus: z.object({
    texts: z.array(z.string()).describe('The part of the prompt that says what may be done.'),
    legal: z.array(z.array(z.string()).readonly().nullable()).describe('Null for free text.'),
    shortlists: z
      .array(z.array(z.string()).readonly().nullable())
      .describe('The legal actions that do more than waste a step, where a game tells them apart.'),
  }),
  rewards: z.array(z.number()).describe("By row: this step's alone."),
  terminated: z.array(z.int()).describe('The environments whose rules ended play in this step.'),
  truncated: z
    .array(z.int())
    .describe('The environments that reached `maxSteps`, or a cap of the game, in this step.'),
  refusals: z.object({ rows: z.array(z.int()), reasons: z.array(z.string()) }),
  adaptive: z
    .object({
      games: z.array(z.string()).describe('By row: the spec that is observed.'),
      windows: windowsSchema,
    })
    .optional(),
  finals: z
    .object({
      rows: z.array(z.int()),
      situations: z.array(z.string()),
      images: picturesSchema,
      arrays: arraysSchema,
    })
    .describe('With same-step autoreset: the last observations of the episodes that ended.'),
});
export type Batch = z.infer<typeof batchSchema>;

export const sampleSchema = z.object({
  actions: z
    .array(z.string().nullable())
    .describe('By row: a random legal action as a step takes it, for each seat to act.'),
});
export type Sample = z.infer<typeof sampleSchema>;

const markSchema = z.number().min(-1).max(1);

export const advantagesRequestSchema = z.strictObject({
  estimator: specSchema.describe('With any options, such as rae or rebn:gamma=0.9.'),
  trajectories: z.array(
    z.strictObject({
      game: z.string().max(1000),
      role: z.string().max(1000),
      group: z.string().max(1000).default(''),
      steps: z.array(
        z.strictObject({
          reward: z.number(),
          isValid: z.boolean().default(true),
          tokens: z.int().min(0).optional(),
          score: z.number().optional(),
        }),
      ),
      marks: z
        .record(
          z.enum(['abstraction', 'structure', 'principles', 'deepening', 'adaptation', 'coherence']),
          markSchema,
        )
        .optional(),
    }),
  ),
  baselines: baselinesSchema.optional().describe('As the last answer gave them.'),
});
export type AdvantagesRequest = z.output<typeof advantagesRequestSchema>;

export const advantagesSchema = z.object({
  advantages: z.array(z.array(z.number())).describe('By trajectory, then by step.'),
  returns: z.array(z.array(z.number())),
  baselines: baselinesSchema.describe('To send with the next batch.'),
});
export type Advantages = z.infer<typeof advantagesSchema>;
