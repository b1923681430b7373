import { houseAgent } from '../../agents/catalogue';
import { isSolved } from '../../agents/grading/scoring';
import { CONDITION_MARK } from '../../agents/protocol/standings';
import { seedHash, sha256 } from '../../games/core/chance';
import type { Game, Part } from '../../games/core/game';
import { at, distinct } from '../../games/core/lists';
import { publicMoves, type Match } from '../../games/core/match';
import type { MatchResult } from '../ratings/result';
import type { MatchRecord, Occupant } from './match.entity';

export function resultOf(record: MatchRecord, match: Match): MatchResult | null {
  const { ending, cast, drawn, setup } = match;
  if (!record.rated || ending?.status !== 'finished') return null;
  const { hands = 1 } = setup.game;
  return {
    id: record.id,
    game: ratedNameOf(setup.game, cast, record.seats),
    kind: setup.game.kind,
    forStakes: setup.game.forStakes ?? false,
    maxReturn: setup.game.maxReturn / hands,
    deal: seedHash(record.seed),
    usedChance: drawn.length > 0 || record.instance !== null || record.openings > 0,
    fingerprint: sha256(JSON.stringify([drawn, publicMoves(match)])),
    forfeit: ending.forfeit?.seat ?? null,
    ...(setup.game.prefersFewerMoves && isSolved(setup.game, ending) && { solvedIn: match.moves.length }),
    ...(setup.game.isSeatedBySide && { isSymmetric: true }),
    seats: record.seats.map(({ type, name }, seat) => ({
      name: name ?? '',
      hosted: type === 'hosted',
      ...at(cast, seat),
      return: at(ending.returns, seat) / hands,
    })),
  };
}

/** A referee decides what counts, and a player remembers in one seat what it saw in another. So each is rated apart. */
export function ratedNameOf(
  game: Game,
  cast: readonly Part[],
  seats: readonly Pick<Occupant, 'type' | 'name'>[],
): string {
  const referees = distinct(seats.filter((_, seat) => at(cast, seat).side === null).map(({ name }) => name))
    .filter((name) => name !== houseAgent(game).spec)
    .map((name) => `referee ${name}`);
  const hasPlayers = game.isSeatedBySide && seats.some(({ type }) => type === 'player');
  return [game.spec, ...referees, ...(hasPlayers ? ['players'] : [])].join(CONDITION_MARK);
}
