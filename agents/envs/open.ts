import { loadGame } from '../../games/catalogue';
import { toSeed } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import { isFreeText, type Game } from '../../games/core/game';
import { at, range } from '../../games/core/lists';
import { dealMatch, viewOf } from '../../games/core/match';
import type { Agent } from '../agent';
import { policyOf } from '../catalogue';
import { headOf } from '../llm/prompt';
import { samplePlay } from '../llm/sample-play';
import type { EnvInfo, EnvSettings } from '../protocol/envs';
import { Curriculum } from './curriculum';
import type { Table } from './episode';
import { Vector } from './vector';

const MAX_MOVES_SAMPLED = 200;

export function openVector(
  game: Game,
  opponent: Agent | undefined,
  settings: EnvSettings,
  { load = loadGame, instances }: { load?: typeof loadGame } & Pick<Table, 'instances'> = {},
): Vector {
  const { seat = 0, maxSteps, adaptive, count } = settings;
  if (seat >= game.seats) {
    throw new InputError('bad_seats', `${game.spec} has no seat ${seat}. Its last is ${game.seats - 1}.`);
  }
  if (!opponent && settings.seat !== undefined && game.seats > 1) {
    throw new InputError(
      'bad_seats',
      'Name an opponent for the other seats, or leave out the seat to play them all.',
    );
  }
  if (opponent && opponent.kind !== 'baseline') {
    throw new InputError(
      'bad_opponent',
      `An opponent is a baseline, and ${opponent.spec} is not. Leave it out, and answer for its seats yourself.`,
    );
  }
  if (settings.observe === 'array' && !game.array) {
    throw new InputError('bad_request', `${game.spec} has no array. Observe its text or its image.`);
  }
  const learners = opponent ? [seat] : range(game.seats);
  const curriculum = adaptive && new Curriculum([game, ...adaptive.others.map(load)], adaptive, count);
  return new Vector(
    { game, learners, opponent: opponent && policyOf(opponent, game), maxSteps, instances },
    settings,
    curriculum,
  );
}

/** All that stays the same from step to step. */
export function infoOf({ table, settings }: Vector): Omit<EnvInfo, 'id'> {
  const { game, learners } = table;
  return {
    game: game.spec,
    count: settings.count,
    seats: game.seats,
    learners: [...learners],
    minReturn: game.minReturn,
    maxReturn: game.maxReturn,
    actions: game.actions ? [...game.actions] : null,
    freeText: !game.actions && takesFreeText(game),
    arrayShape: settings.observe === 'array' ? arrayShapeOf(game) : null,
    rules: game.prose,
    heads: learners.map((seat) => (settings.adaptive ? '' : headOf(game, seat, settings))),
  };
}

function arrayShapeOf(game: Game): number[] {
  const planes = game.array?.(viewOf(dealMatch(game, toSeed(0)), 0)) ?? [];
  const rows = at(planes, 0);
  return [planes.length, rows.length, at(rows, 0).length];
}

/** Rules do not declare it, so one match is played at random to find out. */
function takesFreeText(game: Game): boolean {
  const { moves } = samplePlay(game, '0', MAX_MOVES_SAMPLED);
  return moves.some(({ view }) => isFreeText(game.legalActions(view)));
}
