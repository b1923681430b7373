import { Module } from '@nestjs/common';
import { MatchesModule } from '../matches/matches.module';
import { QueueGateway } from './queue.gateway';
import { QueueService } from './queue.service';

@Module({ imports: [MatchesModule], providers: [QueueService, QueueGateway] })
export class MatchmakingModule {}
