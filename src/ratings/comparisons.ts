import { at, distinct, groupBy, mean } from '../../games/core/lists';
import { compareMarks, type Comparison, isScored, type Score, verdictOf } from './evidence';
import type { MatchResult, SeatResult } from './result';

/** The seats whose returns say something about their players. */
export function ratedSeats({ kind, seats, forfeit }: MatchResult): SeatResult[] {
  const playing = seats.filter(({ side }) => side !== null);
  const isSelfPlay = !isScored(kind) && distinct(playing.map(({ name }) => name)).length < 2;
  if (isSelfPlay) return [];
  if (forfeit === null) return playing;

  const forfeiter = at(seats, forfeit);
  if (forfeiter.side === null) return [];
  const isDuel = !isScored(kind) && distinct(playing.map(({ side }) => side)).length === 2;
  return playing.filter((seat) => seat === forfeiter || (isDuel && seat.side !== forfeiter.side));
}

/** Only hosted agents can be dealt the same cards twice. */
export function isHosted({ seats }: MatchResult): boolean {
  return seats.every(({ hosted, side }) => hosted || side === null);
}

/** Without chance, a deal says nothing about a score, so there is nothing to pair by. */
export function isPaired(result: MatchResult): boolean {
  return result.usedChance && isHosted(result);
}

/** One score for each player of a solo or cooperative match. */
export function scoresOf(result: MatchResult): Score[] {
  return [...groupBy(ratedSeats(result), ({ name }) => name)].map(([name, seats]) => ({
    name,
    partners: result.seats
      .filter((seat) => seat.side !== null && seat !== seats[0])
      .map((seat) => seat.name)
      .sort(),
    score: mean(seats.map((seat) => seat.return)),
    solvedIn: result.solvedIn,
  }));
}

/** The comparisons within the matches of one game and deal. */
export function comparisonsOf(results: readonly MatchResult[]): Comparison[] {
  const isByScore = results.some(({ kind }) => isScored(kind));
  return isByScore ? compareScores(results.filter(isPaired)) : results.flatMap(compareOpponents);
}

/** Each pair of opposing agents, with weights that sum to 1. */
function compareOpponents(result: MatchResult): Comparison[] {
  const agents = [...groupBy(ratedSeats(result), ({ side, name }) => `${side} ${name}`).values()].map(
    (seats) => ({
      name: at(seats, 0).name,
      side: at(seats, 0).side ?? 0,
      return: mean(seats.map((seat) => seat.return)),
    }),
  );
  // Counted half in each order, a symmetric match fits a seat advantage of exactly 0.
  const pairs = agents.flatMap((a) =>
    agents
      .filter((b) => (result.isSymmetric ? a.side !== b.side : a.side < b.side) && a.name !== b.name)
      .map((b) => ({ a, b })),
  );
  const weight = 1 / pairs.length;

  return pairs.flatMap(({ a, b }): Comparison[] => {
    const names = { first: a.name, second: b.name };
    if (result.forfeit !== null) {
      return [
        { ...names, verdict: at(result.seats, result.forfeit).side === a.side ? 'loss' : 'win', weight },
      ];
    }
    if (!result.forStakes) return [{ ...names, verdict: verdictOf(a.return, b.return), weight }];

    // Between two players, whose returns are r and -r, this is (r + M) / 2M.
    const share = Math.min(1, Math.max(0, 0.5 + (a.return - b.return) / (4 * result.maxReturn)));
    return [
      { ...names, verdict: 'win', weight: weight * share },
      { ...names, verdict: 'loss', weight: weight * (1 - share) },
    ];
  });
}

/** Each pair of agents that had the same seat and partners, with a weight of 1. */
function compareScores(results: readonly MatchResult[]): Comparison[] {
  const attempts = results.flatMap((result) =>
    ratedSeats(result).map((seat) => ({
      name: seat.name,
      score: seat.return,
      solvedIn: result.solvedIn,
      table: JSON.stringify(result.seats.map((other) => (other === seat ? null : other.name))),
    })),
  );
  return [...groupBy(attempts, ({ table }) => table).values()].flatMap((rivals) => {
    const byName = [...groupBy(rivals, ({ name }) => name)];
    return byName.flatMap(([first, own]) =>
      byName
        .filter(([second]) => first < second)
        .flatMap(([second, theirs]) => {
          const weight = 1 / (own.length * theirs.length);
          return own.flatMap((a) =>
            theirs.map((b) => ({ first, second, verdict: compareMarks(a, b), weight })),
          );
        }),
    );
  });
}
