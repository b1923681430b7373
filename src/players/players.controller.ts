import type { IncomingHttpHeaders } from 'node:http';
import { Controller, Get, Headers, HttpCode, Post } from '@nestjs/common';
import { ApiBearerAuth } from '@nestjs/swagger';
import {
  entrySchema,
  newPlayerSchema,
  registrationSchema,
  type Entry,
  type NewPlayer,
  type Registration,
} from '../../agents/protocol/players';
import { InputError } from '../../games/core/errors';
import { bearerOf } from '../server/admin.guard';
import { Answers, ValidBody } from '../server/routes';
import { PlayersService } from './players.service';

@Controller('api/players')
export class PlayersController {
  constructor(private readonly players: PlayersService) {}

  @Get('entry')
  @Answers('Find out whether registering takes an invitation', entrySchema)
  entry(): Entry {
    return { needsInvitation: this.players.needsInvitation };
  }

  @Post()
  @Answers('Register a player', registrationSchema, 201)
  register(@ValidBody(newPlayerSchema) player: NewPlayer): Promise<Registration> {
    return this.players.register(player);
  }

  @Post('rotate')
  @HttpCode(200)
  @ApiBearerAuth()
  @Answers("Exchange one's own token for a new one", registrationSchema)
  rotate(@Headers() headers: IncomingHttpHeaders): Promise<Registration> {
    const token = bearerOf(headers);
    if (token) return this.players.rotate(token);
    throw new InputError('unauthorized', "This needs the player's token, as Authorization: Bearer TOKEN.");
  }
}
