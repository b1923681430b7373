import { fillSeats } from '../../agents/runner';
import type { Game, Part } from '../../games/core/game';
import { at, distinct, range } from '../../games/core/lists';

/** One match of a tournament. */
export interface Fixture {
  /** Unique in the tournament, and the same each time the schedule is made. */
  readonly key: string;
  readonly game: Game;
  /** Fixtures with the same deal are played from one seed. */
  readonly deal: string;
  /** The first takes the first side, or in a cooperative game the first seat. The second takes the rest. */
  readonly agents: readonly [string, string];
}

export interface Field {
  readonly game: Game;
  readonly agents: readonly string[];
}

/** `matches` for each game and pairing. They come in rounds, so that a run cut short is still balanced. */
export function* roundRobin(fields: readonly Field[], matches: number): Generator<Fixture> {
  for (let round = 0; round < matches; round++) {
    for (const field of fields) {
      const { game } = field;
      for (const pair of pairings(field)) {
        const lineups = lineupsOf(pair, game);
        // Solo scores are compared across entrants, so all must meet the same instances.
        const dealtTo = game.kind === 'solo' ? [] : pair;
        yield {
          key: JSON.stringify([game.spec, ...pair, round]),
          game,
          deal: JSON.stringify([game.spec, ...dealtTo, Math.floor(round / lineups.length)]),
          agents: at(lineups, round % lineups.length),
        };
      }
    }
  }
}

export function countFixtures(fields: readonly Field[], matches: number): number {
  return fields.reduce((count, field) => count + pairings(field).length * matches, 0);
}

/** The agent in each seat, once chance has cast the sides. */
export function seating({ game, agents: [first, second] }: Fixture, cast: readonly Part[]): string[] {
  const parts = game.kind === 'cooperative' ? game.seats : distinct(cast.map(({ side }) => side)).length;
  return fillSeats(
    game,
    cast,
    range(parts).map((part) => (part === 0 ? first : second)),
  );
}

type Pair = Fixture['agents'];

function pairings({ game, agents }: Field): Pair[] {
  if (game.kind === 'solo') return agents.map((agent) => [agent, agent]);
  return agents.flatMap((one, index) => agents.slice(index + 1).map((other): Pair => [one, other]));
}

/** The matches that one pair plays on one deal. */
function lineupsOf([one, other]: Pair, game: Game): Pair[] {
  if (game.kind === 'solo') return [[one, one]];
  const mirrored: Pair[] = [
    [one, other],
    [other, one],
  ];
  if (game.kind !== 'cooperative') return mirrored;
  // Scores compare only beside the same partner, so each of the two plays beside both.
  return [
    [one, other],
    [other, other],
    [other, one],
    [one, one],
  ];
}
