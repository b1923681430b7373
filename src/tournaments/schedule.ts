import { houseAgent, officialFor } from '../../agents/catalogue';
import type { Input } from '../../agents/training/regimen';
import { loadGame } from '../../games/catalogue';
import { deriveSeed, seededChance, shuffle, type Seed } from '../../games/core/chance';
import type { Game, Part } from '../../games/core/game';
import { at, distinct, groupBy, range, sum } from '../../games/core/lists';
import type { Pair, Pairings, Rollouts, Round, Tournament, Trials } from './tournament.entity';

/** One match of a tournament. */
export interface Fixture {
  /** Unique in the tournament, and the same each time the schedule is made. */
  readonly key: string;
  readonly game: Game;
  /** Which of its pair's sets it belongs to, within the round. */
  readonly set: number;
  /** Fixtures with the same deal are played from one seed. A player would remember it, so gets none. */
  readonly deal: string | undefined;
  /** The first takes the first side, or in a cooperative game one seat. The second takes the rest. */
  readonly lineup: Pair;
  /** Where the schedule settles the instance, and not the dealer. */
  readonly input?: Input;
  /** In self-play, how many matches its deal has in this round. */
  readonly group?: number;
  /** Where they are not the usual ones of a rated match. */
  readonly terms?: { readonly rated?: false; readonly attempts: number; readonly isStrict?: boolean };
}

type Draw = Pick<Tournament, 'fields' | 'players'>;

/** All that one pair plays of one game in a round. */
interface Meeting {
  readonly game: Game;
  readonly pair: Pair;
  readonly lineups: readonly Pair[];
  readonly matches: number;
  readonly isHosted: boolean;
}

export function fixturesOf(
  draw: Draw & { seed: Seed },
  round: Round,
  roundIndex: number,
): Generator<Fixture> {
  if ('trials' in round) return trialFixtures(round);
  return 'pairs' in round ? pairedFixtures(draw, round, roundIndex) : rollouts(round, roundIndex, draw.seed);
}

/** One match of each meeting, then the next of each, so that a run cut short is still balanced. */
function* pairedFixtures(draw: Draw, round: Pairings, roundIndex: number): Generator<Fixture> {
  const meetings = meetingsOf(draw, round);
  const longest = meetings.reduce((most, { matches }) => Math.max(most, matches), 0);
  for (let index = 0; index < longest; index++) {
    for (const { game, pair, lineups, matches, isHosted } of meetings) {
      if (index >= matches) continue;
      const set = Math.floor(index / lineups.length);
      // Solo scores are compared across entrants, so all must meet the same instances.
      const deal = JSON.stringify([roundIndex, game.spec, set, ...(game.kind === 'solo' ? [] : pair)]);
      const key = JSON.stringify([roundIndex, game.spec, index, ...pair]);
      yield {
        key,
        game,
        set,
        deal: isHosted ? deal : undefined,
        lineup: at(lineups, index % lineups.length),
      };
    }
  }
}

/** A group's matches are seated alike and follow each other, so that a model server can share their prompts. */
function* rollouts(
  { policy, opponents, isPool, quotas, attempts }: Rollouts,
  roundIndex: number,
  seed: Seed,
): Generator<Fixture> {
  const games = quotas.map((quota) => ({ ...quota, game: loadGame(quota.game) }));
  const longest = games.reduce((most, { deals }) => Math.max(most, deals), 0);
  for (let index = 0; index < longest; index++) {
    for (const { game, inputs, group } of games.filter(({ deals }) => index < deals)) {
      const input = inputs?.[index];
      const [deal, set] = [input?.deal ?? JSON.stringify([game.spec, index]), Math.floor(index / 2)];
      const order = isPool ? shuffle(opponents, seededChance(deriveSeed(seed, 'pool', deal))) : opponents;
      const opponent = game.kind === 'solo' || !order.length ? policy : at(order, set % order.length);
      const lineup: Pair = index % 2 ? [opponent, policy] : [policy, opponent];
      for (const member of range(group)) {
        const key = JSON.stringify([roundIndex, game.spec, index, member]);
        yield { key, game, set, deal, lineup, input, group, terms: { rated: false, attempts } };
      }
    }
  }
}

/** Seed by seed, so that a run cut short covers every game. A game and its image variant get the same instances. */
function* trialFixtures({ trials, ...terms }: Trials): Generator<Fixture> {
  const longest = Math.max(...trials.map(({ seeds }) => seeds));
  for (let set = 0; set < longest; set++) {
    for (const { game, lineups } of trials.filter(({ seeds }) => set < seeds)) {
      for (const lineup of lineups) {
        const key = JSON.stringify([game, set, ...lineup]);
        yield { key, game: loadGame(game), set, deal: String(set + 1), lineup, terms };
      }
    }
  }
}

export function countFixtures(draw: Draw, round: Round): number {
  if ('trials' in round) return sum(round.trials.map(({ lineups, seeds }) => lineups.length * seeds));
  if ('quotas' in round) return sum(round.quotas.map(({ deals, group }) => deals * group));
  return sum(meetingsOf(draw, round).map(({ matches }) => matches));
}

/**
 * Who takes each seat, once chance has cast the sides. A player gets one seat only, since a second would show
 * it more than a seat may know; the house agent takes the rest of its side, unless the game is seated by side.
 */
export function seating(
  { game, set, lineup: [first, second] }: Fixture,
  cast: readonly Part[],
  { players, plan }: Draw & { readonly plan?: Pick<Tournament['plan'], 'referee'> },
): string[] {
  const firstSide = Math.min(...cast.map(({ side }) => side ?? Infinity));
  // Two seats are swapped within a set. With more, the lone seat also moves on from set to set.
  const loneSeat = game.seats > 2 ? set % game.seats : 0;
  const names = cast.map((part, seat) => {
    const { side } = part;
    if (side === null) return officialFor(game, part, plan?.referee);
    return (game.kind === 'cooperative' ? seat === loneSeat : side === firstSide) ? first : second;
  });
  if (game.isSeatedBySide) return names;
  return names.map((name, seat) => {
    if (!players.some((player) => player.name === name)) return name;
    const held = range(game.seats).filter((each) => names[each] === name);
    return seat === at(held, set % held.length) ? name : houseAgent(game).spec;
  });
}

function meetingsOf({ fields, players }: Draw, { pairs, length }: Pairings): Meeting[] {
  return fields.flatMap((field) => {
    const game = loadGame(field.game);
    const able = pairs.filter((pair) => pair.every((name) => field.entrants.includes(name)));
    const meeting = game.kind === 'solo' ? distinct(able.flat()).map((name): Pair => [name, name]) : able;
    // A pair that is drawn twice plays twice as long.
    return [...groupBy(meeting, (pair) => JSON.stringify(pair)).values()].map((draws) => {
      const pair = at(draws, 0);
      const isHosted = !players.some(({ name }) => pair.includes(name));
      const lineups = lineupsOf(pair, game, isHosted);
      return {
        game,
        pair,
        lineups,
        isHosted,
        matches: draws.length * ('sets' in length ? length.sets * lineups.length : length.matches),
      };
    });
  });
}

/** The matches of one set. */
// prettier-ignore
function lineupsOf([one, other]: Pair, game: Game, isHosted: boolean): Pair[] {
  if (game.kind === 'solo') return [[one, one]];
  if (game.kind !== 'cooperative') return [[one, other], [other, one]];
  // Scores compare only beside the same partner: each of the two, or for a player, the house agent.
  if (isHosted) return [[one, other], [other, other], [other, one], [one, one]];
  const house = houseAgent(game).spec;
  return [[one, house], [other, house], [house, one], [house, other]];
}
