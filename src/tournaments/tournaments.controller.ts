import { Controller, Get, Param, Post, UseGuards } from '@nestjs/common';
import { ApiBearerAuth } from '@nestjs/swagger';
import {
  tournamentInfoSchema,
  tournamentPlanSchema,
  type TournamentInfo,
  type TournamentPlan,
} from '../../agents/protocol/tournaments';
import { AdminGuard } from '../server/admin.guard';
import { Answers, ValidBody } from '../server/routes';
import { Tournaments } from './tournaments';

@Controller('api/tournaments')
export class TournamentsController {
  constructor(private readonly tournaments: Tournaments) {}

  @Post()
  @UseGuards(AdminGuard)
  @ApiBearerAuth()
  @Answers('Start a round robin among hosted agents', tournamentInfoSchema, 201)
  start(@ValidBody(tournamentPlanSchema) plan: TournamentPlan): Promise<TournamentInfo> {
    return this.tournaments.start(plan);
  }

  @Get(':id')
  @Answers("Read a tournament's progress", tournamentInfoSchema)
  get(@Param('id') id: string): Promise<TournamentInfo> {
    return this.tournaments.info(id);
  }
}
