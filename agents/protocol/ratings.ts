import { z } from 'zod';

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
