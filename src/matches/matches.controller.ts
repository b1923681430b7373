import { Controller, Get, Param } from '@nestjs/common';
import { z } from 'zod';
import { pageOf, type Page } from '../../agents/protocol/common';
import {
  attemptSchema,
  matchInfoSchema,
  matchQuerySchema,
  type Attempt,
  type MatchInfo,
  type MatchQuery,
} from '../../agents/protocol/matches';
import { Answers, ValidQuery } from '../server/routes';
import { MatchesService } from './matches.service';

@Controller('api/matches')
export class MatchesController {
  constructor(private readonly matches: MatchesService) {}

  @Get()
  @Answers('List matches', pageOf(matchInfoSchema))
  list(@ValidQuery(matchQuerySchema) query: MatchQuery): Promise<Page<MatchInfo>> {
    return this.matches.list(query);
  }

  @Get(':id')
  @Answers('Read a match, as a spectator may see it', matchInfoSchema)
  get(@Param('id') id: string): Promise<MatchInfo> {
    return this.matches.get(id);
  }

  @Get(':id/attempts')
  @Answers(
    'Read every attempt of a match that has ended, or whose seats are all hosted',
    z.array(attemptSchema),
  )
  attempts(@Param('id') id: string): Promise<Attempt[]> {
    return this.matches.attempts(id);
  }
}
