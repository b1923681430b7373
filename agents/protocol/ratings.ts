import { z } from 'zod';
import { specSchema } from './common';

const MAX_GAMES = 100;

const roleSchema = z.object({
  role: z.string(),
  matches: z.number(),
  wins: z.number().describe('Matches in this role with a return above 0.'),
  meanReturn: z.number(),
});

function storedFigure(meaning: string): z.ZodOptional<z.ZodNullable<z.ZodNumber>> {
  return z.number().nullable().optional().describe(`Of stored matches: ${meaning}`);
}

const playerSchema = z.object({
  name: z.string(),
  group: z.number().describe('From 1, largest first. Groups never met, so each is centred and ranked apart.'),
  strength: z.number().describe('In log-odds, centred on 0 within the group.'),
  se: z.number().describe('The standard error of the centred strength.'),
  rating: z.number().describe('1000 + strength × 400 / ln 10.'),
  low: z.number().describe("The lower end of the rating's 95% interval."),
  high: z.number().describe("The upper end of the rating's 95% interval."),
  bestRank: z.number().describe('1 + the players of its group who are stronger, each by a test at 95%.'),
  worstRank: z.number().describe('The size of its group, less the players who are weaker by that test.'),
  clearOfNext: z.boolean().describe('Whether that test tells it apart from the next in its group.'),
  matches: z.number().describe('Rated matches played.'),
  meanReturn: z
    .number()
    .optional()
    .describe('Where one game is rated: chips per hand for stakes, the score in a solo or cooperative game.'),
  roles: z.array(roleSchema).optional().describe('Where one team game is rated: the results in each role.'),
  forfeitRate: z.number().optional().describe('Of stored matches: the share that it forfeited.'),
  illegalRate: storedFigure('refused attempts over attempts. Null if it made none.'),
  tokensPerMatch: storedFigure('in and out. Null for a remote player.'),
  dollarsPerMatch: storedFigure('in US dollars. Null for a remote player, or if any call had no price.'),
});

const gameSchema = z.object({
  game: z.string().describe('The canonical spec. Empty for a results file that names no game.'),
  comparisons: z.number().describe('The total weight of its comparisons.'),
  tie: z.number().describe("Davidson's ν; 0 without ties."),
  seatAdvantage: z.number().describe('The log-odds h gained by the first seat or role; 0 unless fitted.'),
});

const partnerSchema = z.object({
  game: z.string(),
  name: z.string(),
  partner: z.string().describe('Several partners are joined by " + ".'),
  matches: z.number(),
  meanScore: z.number(),
});

export const ratingsSchema = z.object({
  comparisons: z.number().describe('The total weight of all comparisons.'),
  tie: z.number().describe("Davidson's ν. Over several games or groups, the mean weighted by comparisons."),
  seatAdvantage: z
    .number()
    .describe('h, or 0 unless fitted. Over several games or groups, the mean weighted by comparisons.'),
  players: z.array(playerSchema).describe('By group, and strongest first within each.'),
  games: z.array(gameSchema).describe('Strengths are shared; each game has its own ν and h.'),
  partners: z.array(partnerSchema).describe('Mean scores by partner in cooperative games.'),
  anchor: z.string().optional().describe('The player fixed at 1000, in place of the mean of its group.'),
  notes: z.array(z.string()).describe('What a reader must know about these figures, as sentences.'),
});

export type Ratings = z.infer<typeof ratingsSchema>;

export const playerNameSchema = z.string().min(1).max(1000);

const momentSchema = z.string().max(40).optional();

export const ratingsQuerySchema = z.object({
  game: z
    .union([specSchema, z.array(specSchema).max(MAX_GAMES)])
    .optional()
    .describe('Repeat it for a set of games. Without it, over all games.'),
  tournamentId: z
    .string()
    .min(1)
    .max(200)
    .optional()
    .describe('Only the matches of the tournament with this id.'),
  from: momentSchema.describe('Only matches that ended on or after this UTC day or ISO 8601 time.'),
  to: momentSchema.describe('Only matches that ended on or before this UTC day or ISO 8601 time.'),
  anchor: playerNameSchema.optional().describe('The player to fix at 1000.'),
});
export type RatingsQuery = z.infer<typeof ratingsQuerySchema>;

export const headToHeadSchema = z.object({
  a: z.string(),
  b: z.string(),
  record: z
    .object({ wins: z.number(), ties: z.number(), losses: z.number() })
    .describe("A's comparisons with B, as the fit counts them: a hand for stakes is part win and part loss."),
  chances: z
    .object({ win: z.number(), tie: z.number(), loss: z.number() })
    .nullable()
    .describe("A's, by the model, averaged over seats and games. Null if no results link the two."),
  notes: ratingsSchema.shape.notes,
});
export type HeadToHead = z.infer<typeof headToHeadSchema>;

const stepSchema = z.object({
  matches: z.number().describe('How many matches had ended.'),
  endedAt: z.iso.datetime().describe('When the last of them did.'),
  players: z.array(playerSchema.pick({ name: true, group: true, rating: true, low: true, high: true })),
});

export const ratingHistorySchema = z.object({
  steps: z.array(stepSchema).describe('Oldest first. Each is a fit of all the matches until then.'),
});
export type RatingHistory = z.infer<typeof ratingHistorySchema>;
