import { Controller, Get, Res } from '@nestjs/common';
import type { Response } from 'express';
import { z } from 'zod';
import {
  headToHeadSchema,
  playerNameSchema,
  ratingHistorySchema,
  ratingsQuerySchema,
  ratingsSchema,
  type HeadToHead,
  type RatingHistory,
  type Ratings,
} from '../../agents/protocol/ratings';
import { Answers, ValidQuery } from '../server/routes';
import { headToHeadCsv, historyCsv, ratingsCsv } from './queries/csv';
import { RatingsService } from './ratings.service';

const querySchema = ratingsQuerySchema.extend({ format: z.enum(['json', 'csv']).default('json') });
const pairSchema = querySchema.omit({ anchor: true }).extend({
  a: playerNameSchema.describe('Required: the player from whose side the answer is given.'),
  b: playerNameSchema.describe('Required: the opponent.'),
});

@Controller('api/ratings')
export class RatingsController {
  constructor(private readonly ratings: RatingsService) {}

  @Get()
  @Answers('Read the ratings', ratingsSchema)
  async get(
    @ValidQuery(querySchema) { format, ...query }: z.infer<typeof querySchema>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Ratings | string> {
    const ratings = await this.ratings.ratings(query);
    return format === 'csv' ? download(response, 'ratings.csv', ratingsCsv(ratings)) : ratings;
  }

  @Get('head-to-head')
  @Answers("Read two players' record against each other, and their chances", headToHeadSchema)
  async headToHead(
    @ValidQuery(pairSchema) { format, a, b, ...query }: z.infer<typeof pairSchema>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<HeadToHead | string> {
    const pair = await this.ratings.headToHead(query, a, b);
    return format === 'csv' ? download(response, 'head-to-head.csv', headToHeadCsv(pair)) : pair;
  }

  @Get('history')
  @Answers('Read the ratings over time', ratingHistorySchema)
  async history(
    @ValidQuery(querySchema) { format, ...query }: z.infer<typeof querySchema>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<RatingHistory | string> {
    const history = await this.ratings.history(query);
    return format === 'csv' ? download(response, 'history.csv', historyCsv(history)) : history;
  }
}

function download(response: Response, filename: string, csv: string): string {
  response.attachment(filename);
  return csv;
}
