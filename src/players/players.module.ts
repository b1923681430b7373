import { Module } from '@nestjs/common';
import { PlayersController } from './players.controller';
import { PlayersGateway } from './players.gateway';
import { PlayersService } from './players.service';

@Module({ controllers: [PlayersController], providers: [PlayersService, PlayersGateway] })
export class PlayersModule {}
