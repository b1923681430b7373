import { Module } from '@nestjs/common';
import { MatchesModule } from '../matches/matches.module';
import { RatingsModule } from '../ratings/ratings.module';
import { QueueGateway } from './queue.gateway';
import { QueueService } from './queue.service';

@Module({ imports: [MatchesModule, RatingsModule], providers: [QueueService, QueueGateway] })
export class MatchmakingModule {}
