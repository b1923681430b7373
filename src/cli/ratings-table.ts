import type { Ratings } from '../../agents/protocol/ratings';
import { distinct } from '../../games/core/lists';
import { table } from './output';

type Player = Ratings['players'][number];

export function ratingsTable({ players, partners, notes, comparisons, tie, seatAdvantage }: Ratings): string {
  if (!players.length) return 'There are no results to rate.';
  const groups = distinct(players.map(({ group }) => group));
  const standings = groups.map((group) => {
    const heading = groups.length > 1 ? `Group ${group}\n` : '';
    return heading + standingsOf(players.filter((player) => player.group === group));
  });
  const scores = table(
    ['Game', 'Player', 'Partner', 'Mean score', 'Matches'],
    partners.map(({ game, name, partner, meanScore, matches }) => [
      game,
      name,
      partner,
      meanScore.toFixed(2),
      matches,
    ]),
  );
  const model = `${Number(comparisons.toFixed(1))} comparisons; tie parameter ${tie.toFixed(2)}; seat advantage ${seatAdvantage.toFixed(2)}.`;
  return [...standings, ...(partners.length ? [scores] : []), [model, ...notes].join('\n')].join('\n\n');
}

function standingsOf(players: readonly Player[]): string {
  const hasReturns = players.some(({ meanReturn }) => meanReturn !== undefined);
  const roles = distinct(players.flatMap((player) => player.roles?.map(({ role }) => role) ?? [])).sort();
  const header = ['#', 'Player', 'Rating', '95% interval', 'Matches'];
  return table(
    [...header, ...(hasReturns ? ['Mean return'] : []), ...roles.map((role) => `Won as ${role}`)],
    players.map((player, index) => [
      index + 1,
      player.name,
      player.rating.toFixed(0),
      `${player.low.toFixed(0)} to ${player.high.toFixed(0)}`,
      player.matches,
      ...(hasReturns ? [player.meanReturn?.toFixed(3) ?? '-'] : []),
      ...roles.map((role) => {
        const record = player.roles?.find((each) => each.role === role);
        return record ? `${((100 * record.wins) / record.matches).toFixed(0)}%` : '-';
      }),
    ]),
  );
}
