import type { Ratings } from '../../agents/protocol/ratings';
import { InputError } from '../../games/core/errors';
import { at, groupBy, sum } from '../../games/core/lists';
import { compareText, ensure, increase } from './collections';
import { MAX_ITERATIONS } from './davidson';
import { type Evidence, type GameEvidence, isScored, rounded } from './evidence';
import { fitGroup, type GroupFit, type Source } from './group';
import { rank, Z_95 } from './ranks';
import { AcrossDeals, partnerTable } from './scores';

/** A standard deviation of 3.2 in strength, or 549 rating points. */
export const DEFAULT_PRIOR = 0.1;
const MAX_PRIOR = 1e6;
/** A fit takes time in the cube of this, and memory in its square. */
const MAX_GROUP_SIZE = 3000;
/** Of a strength of 0: the mean, the anchor, and a player of whom nothing is known. */
export const BASE_RATING = 1000;
const POINTS_PER_STRENGTH = 400 / Math.LN10;

export interface RateOptions {
  /** The precision of the normal prior on strengths, h and log ν. 0 turns it off. */
  readonly prior?: number;
  readonly seatAdvantage: boolean;
}

type Player = Ratings['players'][number];

export function rate(evidence: Evidence, { prior = DEFAULT_PRIOR, seatAdvantage }: RateOptions): Ratings {
  if (!(prior >= 0 && prior <= MAX_PRIOR)) {
    throw new InputError('bad_prior', `The prior is a precision from 0 to ${MAX_PRIOR}, not ${prior}.`);
  }
  const sources = evidence.games.map((game) => sourceOf(game, seatAdvantage));
  const matches = new Map<string, number>();
  const clusters = new Map<string, number>();
  for (const player of evidence.games.flatMap(({ players }) => players)) {
    increase(matches, player.name, player.matches);
    increase(clusters, player.name, player.clusters);
  }
  for (const [name, count] of sources.flatMap(({ across }) => [...across.clustersByPlayer()])) {
    increase(clusters, name, count);
  }

  const fits = groupsOf([...matches.keys()], sources).map((names) =>
    names.length > 1 ? fitGroup(names, sources, clusters, prior) : unrated(at(names, 0), prior),
  );
  const returns = returnsOf(evidence);
  const players = fits.flatMap((fit, index) =>
    rank(fit).map(({ name, strength, se, ...standing }) => ({
      name,
      group: index + 1,
      ...scaled(strength, se),
      ...standing,
      matches: matches.get(name) ?? 0,
      ...returns.get(name),
    })),
  );
  const parts = fits.flatMap(({ games }) => games);
  const partsByGame = groupBy(parts, ({ game }) => game);
  return {
    ...pooled(parts),
    players,
    games: sources.map(({ game }) => ({ game, ...pooled(partsByGame.get(game) ?? []) })),
    partners: evidence.games.flatMap(partnerTable),
    notes: [...evidence.notes, ...notesOn(fits)],
  };
}

function sourceOf(evidence: GameEvidence, seatAdvantage: boolean): Source {
  const across = new AcrossDeals(evidence.scorelines);
  const acrossDeals = across.comparisons();
  return {
    game: evidence.game,
    fitsSeat: seatAdvantage && !isScored(evidence.kind),
    clustered: evidence.clustered || acrossDeals.length > 0,
    comparisons: evidence.comparisons.concat(acrossDeals),
    products: evidence.products,
    across,
  };
}

/** The sets of players that are linked by comparisons, largest first. */
function groupsOf(names: readonly string[], sources: readonly Source[]): string[][] {
  const opponents = new Map<string, Set<string>>();
  for (const { first, second } of sources.flatMap(({ comparisons }) => comparisons)) {
    ensure(opponents, first, () => new Set<string>()).add(second);
    ensure(opponents, second, () => new Set<string>()).add(first);
  }
  const unplaced = new Set(names.toSorted(compareText));
  const groups: string[][] = [];
  for (const founder of unplaced) {
    const group = new Set([founder]);
    for (const member of group) {
      unplaced.delete(member);
      for (const opponent of opponents.get(member) ?? []) group.add(opponent);
    }
    if (group.size > MAX_GROUP_SIZE) {
      const limit = `at most ${MAX_GROUP_SIZE} can be rated together. Rate one game or a part of the results.`;
      throw new InputError(
        'too_many_players',
        `${group.size} players are linked by these results, and ${limit}`,
      );
    }
    groups.push([...group].sort(compareText));
  }
  return groups.sort((a, b) => b.length - a.length);
}

/** All that is known of a player with no comparison is the prior. */
function unrated(name: string, prior: number): GroupFit {
  return {
    players: [{ name, strength: 0, se: 1 / Math.sqrt(prior || DEFAULT_PRIOR) }],
    correlation: () => 1,
    games: [],
    converged: true,
  };
}

function scaled(strength: number, se: number): Pick<Player, 'strength' | 'se' | 'rating' | 'low' | 'high'> {
  const rating = BASE_RATING + strength * POINTS_PER_STRENGTH;
  const margin = Z_95 * se * POINTS_PER_STRENGTH;
  return { strength, se, rating, low: rating - margin, high: rating + margin };
}

/** Returns of different games are in different units, so they are shown only for one game. */
function returnsOf({ games }: Evidence): Map<string, Pick<Player, 'meanReturn' | 'roles'>> {
  const returns = new Map<string, Pick<Player, 'meanReturn' | 'roles'>>();
  if (games.length !== 1) return returns;
  const { kind, players } = at(games, 0);
  for (const { name, meanReturn, roles = [] } of players) {
    if (meanReturn === undefined) continue;
    const byRole = roles.map(({ totalReturn, ...role }) => ({
      ...role,
      meanReturn: totalReturn / role.matches,
    }));
    returns.set(name, kind === 'teams' ? { meanReturn, roles: byRole } : { meanReturn });
  }
  return returns;
}

function pooled(parts: Ratings['games']): Pick<Ratings, 'comparisons' | 'tie' | 'seatAdvantage'> {
  const total = sum(parts.map((part) => part.comparisons));
  const meanOf = (key: 'tie' | 'seatAdvantage'): number =>
    sum(parts.map((part) => part[key] * (part.comparisons / total)));
  return {
    comparisons: rounded(total),
    tie: meanOf('tie'),
    seatAdvantage: meanOf('seatAdvantage'),
  };
}

function notesOn(fits: readonly GroupFit[]): string[] {
  const notes: string[] = [];
  if (fits.length > 1) {
    notes.push(
      `The players form ${fits.length} groups with no comparison between them. Each is ranked apart.`,
    );
  }
  if (fits.some(({ players }) => players.length === 1)) {
    notes.push(
      'A player alone in a group has no comparison yet, so its rating and interval are only the prior.',
    );
  }
  if (fits.some(({ converged }) => !converged)) {
    notes.push(
      `The fit had not settled after ${MAX_ITERATIONS} iterations. A stronger prior would steady it.`,
    );
  }
  return notes;
}
