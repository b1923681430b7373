import { v7 as uuid } from 'uuid';
import { randomAction } from '../../games/core/actions';
import { deriveSeed, fastChance, randomSeed, type Seed } from '../../games/core/chance';
import type { MoveEvent } from '../../games/core/events';
import type { Game, InstanceLists } from '../../games/core/game';
import { at } from '../../games/core/lists';
import { advance, dealMatch, DEFAULT_ATTEMPTS, viewOf, type Match } from '../../games/core/match';
import type { Config } from '../config/config';
import { readInstances } from '../files/instances';
import type { MatchRecord, NewMatch, Occupant } from './match.entity';
import { NO_USAGE } from './usage';

/** A game's chance and private input, fixed for one match. */
export interface Deal {
  readonly seed: Seed;
  readonly start: Match;
}

type Terms = Pick<MatchRecord, 'rated'> &
  Partial<
    Pick<
      MatchRecord,
      | 'tournamentId'
      | 'fixture'
      | 'paceMs'
      | 'isSeedChosen'
      | 'createdBy'
      | 'rematchOf'
      | 'openings'
      | 'attempts'
      | 'isStrict'
    >
  >;

/** Sets matches up as the operator has configured. */
export class Dealer {
  private constructor(
    private readonly config: Config,
    private readonly lists: InstanceLists,
  ) {}

  static async create(config: Config): Promise<Dealer> {
    return new Dealer(config, await readInstances(config.instances));
  }

  deal(game: Game, seed: Seed = randomSeed(), instance?: unknown): Deal {
    const list = instance === undefined ? this.lists(game) : [instance];
    return { seed, start: dealMatch(game, seed, list) };
  }

  record({ seed, start }: Deal, seats: readonly Occupant[], terms: Terms): NewMatch {
    const { game, instance } = start.setup;
    return {
      id: uuid(),
      game: game.spec,
      version: game.definition.version,
      seed,
      instance,
      attempts: DEFAULT_ATTEMPTS,
      isStrict: false,
      turnMs: Math.round(this.config.turnSeconds * 1000),
      openings: 0,
      paceMs: 0,
      isSeedChosen: false,
      tournamentId: null,
      fixture: null,
      createdBy: null,
      rematchOf: null,
      ...terms,
      rated: terms.rated && !game.isUnrated,
      seats,
      status: 'waiting',
      usage: seats.map(() => NO_USAGE),
      ending: null,
      moves: null,
      result: null,
      endedAt: null,
    };
  }
}

/** Random first moves, the same for every match of a deal. None where cards are hidden, and none that ends play. */
export function openingOf({ seed, start }: Deal, length: number): MoveEvent[] {
  const { game } = start.setup;
  if (game.information !== 'perfect' || game.kind !== 'zero-sum') return [];
  const chance = fastChance(deriveSeed(seed, 'opening'));
  const moves: MoveEvent[] = [];
  for (let match = start; moves.length < length;) {
    const { number: turn, seat } = at(match.turns, 0);
    const move = {
      type: 'move',
      turn,
      seat,
      action: randomAction(game.legalActions(viewOf(match, seat)), chance),
    } as const;
    match = advance(match, move);
    if (match.ending) break;
    moves.push(move);
  }
  return moves;
}
