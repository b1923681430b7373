import { Controller, Get } from '@nestjs/common';
import { z } from 'zod';
import { gameInfo, gameInfoSchema, type GameInfo } from '../../agents/protocol/games';
import { catalogue, loadGame } from '../../games/catalogue';
import { Answers } from '../server/routes';

@Controller('api/games')
export class GamesController {
  @Get()
  @Answers('List the games', z.array(gameInfoSchema))
  list(): GameInfo[] {
    return catalogue.map(({ id }) => gameInfo(loadGame(id)));
  }
}
