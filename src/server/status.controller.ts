import { Controller, Get, Header } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client';
import { z } from 'zod';
import { Rooms } from '../matches/rooms';
import { Answers } from './routes';

@Controller()
export class StatusController {
  private readonly registry = new Registry();

  constructor(rooms: Rooms) {
    const registers = [this.registry];
    collectDefaultMetrics({ register: this.registry });
    new Gauge({
      name: 'agon_live_matches',
      help: 'Matches that are waiting, playing or paused.',
      registers,
      collect() {
        this.set(rooms.liveCount);
      },
    });
    const moves = new Counter({ name: 'agon_moves_total', help: 'Moves stored.', registers });
    const ends = new Counter({
      name: 'agon_matches_total',
      help: 'Matches ended.',
      labelNames: ['status'],
      registers,
    });
    rooms.changes.subscribe(({ room: { record }, event }) => {
      if (event?.type === 'move') moves.inc();
      if (record.ending) ends.inc({ status: record.status });
    });
  }

  @Get('api/health')
  @Answers('Check that the arena is ready', z.object({ status: z.literal('ok') }))
  health(): { status: 'ok' } {
    return { status: 'ok' };
  }

  @Get('metrics')
  @ApiOperation({ summary: 'Read figures in the Prometheus format' })
  @Header('Content-Type', Registry.PROMETHEUS_CONTENT_TYPE)
  metrics(): Promise<string> {
    return this.registry.metrics();
  }
}
