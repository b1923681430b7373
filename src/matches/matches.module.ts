import { Module } from '@nestjs/common';
import { Broadcaster } from './broadcaster';
import { MatchesController } from './matches.controller';
import { MatchesGateway } from './matches.gateway';
import { MatchesService } from './matches.service';
import { Offerings } from './offerings';
import { Rematches } from './rematches';

@Module({
  controllers: [MatchesController],
  providers: [MatchesService, Offerings, Rematches, Broadcaster, MatchesGateway],
  exports: [Offerings],
})
export class MatchesModule {}
