import type { IncomingHttpHeaders } from 'node:http';
import { Controller, Delete, Headers, HttpCode, Param, Post } from '@nestjs/common';
import { ApiBearerAuth } from '@nestjs/swagger';
import { z } from 'zod';
import {
  advantagesRequestSchema,
  advantagesSchema,
  batchSchema,
  envInfoSchema,
  openRequestSchema,
  resetRequestSchema,
  sampleSchema,
  stepRequestSchema,
  type Advantages,
  type AdvantagesRequest,
  type Batch,
  type EnvInfo,
  type OpenRequest,
  type ResetRequest,
  type Sample,
  type StepRequest,
} from '../../../agents/protocol/envs';
import { Answers, ValidBody } from '../../server/routes';
import { EnvsService } from './envs.service';

@Controller('api')
@ApiBearerAuth()
export class EnvsController {
  constructor(private readonly envs: EnvsService) {}

  @Post('envs')
  @Answers('Open environments that step together', envInfoSchema, 201)
  open(
    @Headers() headers: IncomingHttpHeaders,
    @ValidBody(openRequestSchema) request: OpenRequest,
  ): Promise<EnvInfo> {
    return this.envs.open(headers, request);
  }

  @Post('envs/:id/reset')
  @HttpCode(200)
  @Answers('Begin an episode in each', batchSchema)
  reset(
    @Headers() headers: IncomingHttpHeaders,
    @Param('id') id: string,
    @ValidBody(resetRequestSchema) { seed }: ResetRequest,
  ): Promise<Batch> {
    return this.envs.use(headers, id, (vector) => vector.reset(seed));
  }

  @Post('envs/:id/step')
  @HttpCode(200)
  @Answers('Act in each', batchSchema)
  step(
    @Headers() headers: IncomingHttpHeaders,
    @Param('id') id: string,
    @ValidBody(stepRequestSchema) { actions }: StepRequest,
  ): Promise<Batch> {
    return this.envs.use(headers, id, (vector) => vector.step(actions));
  }

  @Post('envs/:id/sample')
  @HttpCode(200)
  @Answers('Draw a legal action for each seat to act', sampleSchema)
  sample(@Headers() headers: IncomingHttpHeaders, @Param('id') id: string): Promise<Sample> {
    return this.envs.use(headers, id, (vector) => vector.sample());
  }

  @Delete('envs/:id')
  @Answers('Close them', z.object({}))
  async close(@Headers() headers: IncomingHttpHeaders, @Param('id') id: string): Promise<object> {
    await this.envs.close(headers, id);
    return {};
  }

  @Post('advantages')
  @HttpCode(200)
  @Answers("Turn trajectories' rewards into advantages", advantagesSchema)
  advantages(
    @Headers() headers: IncomingHttpHeaders,
    @ValidBody(advantagesRequestSchema) request: AdvantagesRequest,
  ): Promise<Advantages> {
    return this.envs.advantages(headers, request);
  }
}
