import { stringify } from 'csv-stringify/sync';
import type { HeadToHead, RatingHistory, Ratings } from '../../../agents/protocol/ratings';
import type { RatedPlayer } from '../../../agents/protocol/standings';

const PLAYER_COLUMNS: (keyof RatedPlayer)[] = [
  'name',
  'group',
  'rating',
  'low',
  'high',
  'bestRank',
  'worstRank',
  'strength',
  'se',
  'matches',
  'meanReturn',
  'forfeitRate',
  'illegalRate',
  'tokensPerMatch',
  'dollarsPerMatch',
];

export function ratingsCsv({ players }: Ratings): string {
  return csvOf(PLAYER_COLUMNS, players);
}

export function historyCsv({ steps }: RatingHistory): string {
  const rows = steps.flatMap(({ players, ...step }) => players.map((player) => ({ ...step, ...player })));
  return csvOf(['matches', 'endedAt', 'name', 'group', 'rating', 'low', 'high'], rows);
}

export function headToHeadCsv({ a, b, record, chances }: HeadToHead): string {
  return csvOf(['a', 'b', 'wins', 'ties', 'losses', 'win', 'tie', 'loss'], [{ a, b, ...record, ...chances }]);
}

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. A negative number stays a number. */
function csvOf(columns: string[], rows: object[]): string {
  return stringify(rows, {
    header: true,
    columns,
    // Some spreadsheets split at a semicolon or a tab whatever the file's separator, and some trim a cell first.
    cast: { string: (text) => text.replace(/(^|[;\t\r\n])(?=[\s"]*[-+=@－＋＝＠])/g, "$1'") },
    quoted_match: /[;\t\r]/,
  });
}
