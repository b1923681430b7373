import { Controller, Get, Param } from '@nestjs/common';
import { z } from 'zod';
import { pageOf, type Page } from '../../agents/protocol/common';
import {
  attemptSchema,
  matchInfoSchema,
  matchQuerySchema,
  replayQuerySchema,
  replaySchema,
  type Replay,
  type ReplayQuery,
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

  @Get(':id/replay')
  @Answers('Read such a match position by position', replaySchema)
  replay(@Param('id') id: string, @ValidQuery(replayQuerySchema) { seat }: ReplayQuery): Promise<Replay> {
    return this.matches.replay(id, seat);
  }
}
