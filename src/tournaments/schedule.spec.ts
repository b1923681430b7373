import { tournamentPlanSchema } from '../../agents/protocol/tournaments';
import { loadGame } from '../../games/catalogue';
import { at, distinct, range } from '../../games/core/lists';
import { admit } from './admission';
import { countMatches, drawRound } from './formats';
import { fixturesOf, seating } from './schedule';

const settings = { agents: Object.fromEntries([...'abcde'].map((name) => [name, 'random'])) };
const tournamentOf = (
  game: string,
  agents: string,
  more: { players?: string[] } & Record<string, unknown> = {},
) =>
  admit(
    tournamentPlanSchema.parse({ games: [game], agents: [...agents], seed: 1, ...more }),
    settings,
    (more.players ?? []).map((name) => ({ id: name, name })),
  );

/** The seats of each match, grouped by deal. Seat 0 is cast as the chameleon. */
function schedule(...plan: Parameters<typeof tournamentOf>) {
  const tournament = tournamentOf(...plan);
  const { kind, seats } = loadGame(plan[0]);
  const cast = range(seats).map((seat) => ({
    role: '',
    side: kind === 'cooperative' ? 0 : Math.min(seat, 1),
  }));
  const fixtures = [...fixturesOf(tournament, drawRound(tournament), 0)];
  expect(distinct(fixtures.map(({ key }) => key))).toHaveLength(countMatches(tournament));
  return distinct(fixtures.map(({ deal }) => deal)).map((deal) =>
    fixtures
      .filter((each) => each.deal === deal)
      .map((each) =>
        seating(each, cast, tournament)
          .map((name) => name[0])
          .join(''),
      )
      .join(' '),
  );
}

describe('a schedule', () => {
  it('gives each pair of a round robin deals of its own, and plays each from both seats', () => {
    expect(schedule('kuhn-poker', 'abc', { matches: 3 })).toEqual([
      'ab ba',
      'ac ca',
      'bc cb',
      'ab',
      'ac',
      'bc',
    ]);
  });

  it('sets the first entrant of a gauntlet against each of the others', () => {
    expect(schedule('chameleon', 'abc', { format: 'gauntlet', matches: 2 })).toEqual(['abb baa', 'acc caa']);
  });

  it('has both of a cooperative pair play each deal beside both, in every seat in turn', () => {
    expect(schedule('hanabi:players=3', 'ab', { matches: 12 })).toEqual([
      'abb bbb baa aaa',
      'bab bbb aba aaa',
      'bba bbb aab aaa',
    ]);
  });

  it('gives a player one seat, beside the house heuristic, and never a deal twice', () => {
    const more = { players: ['p'], matches: 4 };
    expect(schedule('chameleon', 'a', more)).toEqual(['aph paa ahp paa']);
    expect(schedule('hanabi', 'a', more)).toEqual(['ah ph ha hp']);
    const tournament = tournamentOf('hanabi', 'a', more);
    expect([...fixturesOf(tournament, drawRound(tournament), 0)].map(({ deal }) => deal)).toEqual(
      Array(4).fill(undefined),
    );
  });
});

describe('Swiss pairing', () => {
  const ratings = {
    players: [...'abcde'].map((name, place) => ({ name, strength: -place, se: 1 })),
  } as never;

  it('pairs neighbours in rating, avoids repeats, and passes the bye round', () => {
    let tournament = tournamentOf('tictactoe', 'edcba', { format: 'swiss' });
    for (const round of range(2))
      tournament = {
        ...tournament,
        rounds: [...tournament.rounds.slice(0, round), drawRound(tournament, ratings)],
      };
    expect(range(2).map((round) => at(tournament.rounds, round).pairs.join(' '))).toEqual([
      'a,b c,d',
      'a,c b,e',
    ]);
    expect(countMatches(tournament)).toBe(3 * 2 * 10);
  });
});
