import type { HeadToHead, RatingHistory, Ratings } from '../../agents/protocol/ratings';
import { columnsOf, groupsOf, percent, type RatedPlayer } from '../../agents/protocol/standings';
import { figure, table } from './output';

const NO_RESULTS = 'There are no results to rate.';

export function ratingsTable(ratings: Ratings): string {
  const { players, partners, notes, comparisons, tie, seatAdvantage } = ratings;
  if (!players.length) return NO_RESULTS;
  const standings = groupsOf(ratings).map(
    (group, index, { length }) => (length > 1 ? `Group ${index + 1}\n` : '') + standingsOf(group),
  );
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
  const model = `${brief(comparisons)} comparisons; tie parameter ${tie.toFixed(2)}; seat advantage ${figure(seatAdvantage, 2)}.`;
  return [...standings, ...(partners.length ? [scores] : []), [model, ...notes].join('\n')].join('\n\n');
}

export function headToHeadTable({ a, b, record, chances, notes }: HeadToHead): string {
  const rows = [['Record', ...[record.wins, record.ties, record.losses].map(brief)]];
  if (chances) rows.push(['Chance', ...[chances.win, chances.tie, chances.loss].map(percent)]);
  const unlinked = chances ? [] : ['No results link the two, so the model gives no chances.'];
  return [table(['', `${a} wins`, 'Tie', `${b} wins`], rows), ...unlinked, ...notes].join('\n\n');
}

export function historyTable({ steps }: RatingHistory): string {
  const names = steps.at(-1)?.players.map(({ name }) => name);
  if (!names?.length) return NO_RESULTS;
  return table(
    ['Ended (UTC)', 'Matches', ...names],
    steps.map(({ endedAt, matches, players }) => {
      const ratings = new Map(players.map(({ name, rating }) => [name, rating.toFixed(0)]));
      return [
        endedAt.slice(0, 19).replace('T', ' '),
        matches,
        ...names.map((name) => ratings.get(name) ?? '-'),
      ];
    }),
  );
}

function standingsOf(players: readonly RatedPlayer[]): string {
  const columns = columnsOf(players);
  return table(
    ['#', 'Player', ...columns.map(({ title }) => title)],
    players.map((player, index) => [index + 1, player.name, ...columns.map(({ cell }) => cell(player))]),
  );
}

function brief(weight: number): string {
  return String(Number(weight.toFixed(1)));
}
