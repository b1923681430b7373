import { Module } from '@nestjs/common';
import { MatchesModule } from '../matches/matches.module';
import { GamesController } from './games.controller';
import { LobbyGateway } from './lobby.gateway';
import { LobbyService } from './lobby.service';

@Module({ imports: [MatchesModule], controllers: [GamesController], providers: [LobbyService, LobbyGateway] })
export class LobbyModule {}
