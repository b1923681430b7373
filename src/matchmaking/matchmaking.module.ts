import { Module } from '@nestjs/common';
import { QueueGateway } from './queue.gateway';
import { QueueService } from './queue.service';

@Module({ providers: [QueueService, QueueGateway] })
export class MatchmakingModule {}
