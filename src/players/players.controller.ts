import { Controller, Post } from '@nestjs/common';
import {
  newPlayerSchema,
  registrationSchema,
  type NewPlayer,
  type Registration,
} from '../../agents/protocol/players';
import { Answers, ValidBody } from '../server/routes';
import { PlayersService } from './players.service';

@Controller('api/players')
export class PlayersController {
  constructor(private readonly players: PlayersService) {}

  @Post()
  @Answers('Register a player', registrationSchema, 201)
  register(@ValidBody(newPlayerSchema) { name }: NewPlayer): Promise<Registration> {
    return this.players.register(name);
  }
}
