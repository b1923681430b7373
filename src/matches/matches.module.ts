import { Module } from '@nestjs/common';
import { Broadcaster } from './broadcaster';
import { GamesController } from './games.controller';
import { MatchesController } from './matches.controller';
import { MatchesGateway } from './matches.gateway';
import { MatchesService } from './matches.service';

@Module({
  controllers: [GamesController, MatchesController],
  providers: [MatchesService, Broadcaster, MatchesGateway],
})
export class MatchesModule {}
