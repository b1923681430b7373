import { Controller, Get } from '@nestjs/common';
import { z } from 'zod';
import { specSchema } from '../../agents/protocol/common';
import { ratingsSchema, type Ratings } from '../../agents/protocol/ratings';
import { Answers, ValidQuery } from '../server/routes';
import { RatingsService } from './ratings.service';

const querySchema = z.object({ game: specSchema.optional().describe('Without it, over all games.') });

@Controller('api/ratings')
export class RatingsController {
  constructor(private readonly ratings: RatingsService) {}

  @Get()
  @Answers('Read the ratings', ratingsSchema)
  get(@ValidQuery(querySchema) { game }: z.infer<typeof querySchema>): Promise<Ratings> {
    return this.ratings.ratings(game);
  }
}
