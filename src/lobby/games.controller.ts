import { Controller, Get, Param } from '@nestjs/common';
import { z } from 'zod';
import {
  gameDetailSchema,
  gameInfo,
  gameInfoSchema,
  type GameDetail,
  type GameInfo,
} from '../../agents/protocol/games';
import { drawingSchema } from '../../agents/protocol/matches';
import { catalogue, loadGame } from '../../games/catalogue';
import { toSeed } from '../../games/core/chance';
import type { Drawing } from '../../games/core/drawing';
import { dealMatch } from '../../games/core/match';
import { Offerings } from '../matches/offerings';
import { Answers } from '../server/routes';
import { pictureOf } from './picture';

@Controller('api/games')
export class GamesController {
  private listed: GameInfo[] | undefined;

  constructor(private readonly offerings: Offerings) {}

  @Get()
  @Answers('List the games', z.array(gameInfoSchema))
  list(): GameInfo[] {
    return (this.listed ??= catalogue.map(({ id }) => gameInfo(loadGame(id))));
  }

  @Get(':spec/picture')
  @Answers('Read only its picture', drawingSchema)
  picture(@Param('spec') spec: string): Promise<Drawing> {
    return pictureOf(loadGame(spec));
  }

  @Get(':spec')
  @Answers('Read a game at the options of a spec', gameDetailSchema)
  async get(@Param('spec') spec: string): Promise<GameDetail> {
    const game = loadGame(spec);
    const hasOpenRoles = game.cast !== undefined && game.information !== 'secret-roles';
    return {
      ...gameInfo(game),
      spec: game.spec,
      rules: game.prose,
      rated: this.offerings.isRated(game),
      paysRewards: game.isUnrated ?? false,
      seatedBySide: game.isSeatedBySide ?? false,
      cast: hasOpenRoles ? dealMatch(game, toSeed('cast')).cast : null,
      agents: await this.offerings.agentsFor(game),
      picture: await pictureOf(game),
    };
  }
}
