import { basename } from 'node:path';
import { InputError } from '../../games/core/errors';
import { anchored } from '../ratings/queries/anchor';
import { headToHeadCsv, historyCsv, ratingsCsv } from '../ratings/queries/csv';
import { headToHead } from '../ratings/queries/head-to-head';
import { historyOf } from '../ratings/queries/history';
import { Standings, type Fit, type Fitted } from '../ratings/queries/standings';
import { rate as fitRatings } from '../ratings/rate';
import { readResults } from '../ratings/results-file';
import { refuseFlags } from './flags';
import { report, type Common } from './output';
import { headToHeadTable, historyTable, ratingsTable } from './ratings-table';
import { writeReport } from './report-file';

const FILE_ONLY = ['columnA', 'columnB', 'columnWinner', 'columnWeight', 'columnGame'] as const;
const STORED_ONLY = ['tournament', 'from', 'to', 'history'];

type Column = (typeof FILE_ONLY)[number];
type Options = Common &
  Partial<Record<Column | 'tournament' | 'from' | 'to' | 'anchor' | 'report', string>> &
  Partial<Record<'seatAdvantage' | 'history' | 'csv', boolean>> & {
    game?: string[];
    headToHead?: string[];
    prior?: number;
  };

export async function rate(options: Options, file: string | undefined): Promise<void> {
  checkFlags(options, file);
  const { prior, seatAdvantage = file === undefined, anchor } = options;
  const fit: Fit = (evidence) => fitRatings(evidence, { prior, seatAdvantage });
  const print = <Value>(value: Value, table: (value: Value) => string, csv: (value: Value) => string): void =>
    report(options, value, () => (options.csv ? csv(value).trimEnd() : table(value)));

  if (options.history) {
    const { readRefits } = await import('./stored.js');
    return print(await historyOf(readRefits(options, fit), anchor), historyTable, historyCsv);
  }
  const fitted = await (file === undefined ? fitStored(options, fit) : fitFile(file, options, fit));
  const [a, b] = options.headToHead ?? [];
  if (a !== undefined && b !== undefined)
    return print(headToHead(fitted, a, b), headToHeadTable, headToHeadCsv);

  const ratings = anchored(fitted.ratings, anchor);
  if (options.report !== undefined) {
    const { reportOf } = await import('../ratings/report/index.js');
    await writeReport(options.report, reportOf(ratings, titleOf(options, file)));
  }
  print(ratings, ratingsTable, ratingsCsv);
}

function checkFlags(options: Options, file: string | undefined): void {
  const refuse = (message: string): never => {
    throw new InputError('bad_usage', message);
  };
  if (options.csv && options.json) refuse('Only one of --csv and --json can be printed. Leave one out.');
  if (options.headToHead && options.headToHead.length !== 2) {
    refuse('--head-to-head takes two players. Name a file before it: agon rate FILE --head-to-head A B.');
  }
  if (file === undefined)
    refuseFlags(options, FILE_ONLY, 'is for a file of results. Name one, or leave out the flag');
  else refuseFlags(options, STORED_ONLY, 'is for stored matches. Leave out the flag or the file');
}

async function fitStored(options: Options, fit: Fit): Promise<Fitted> {
  // A file needs neither the database nor the games.
  const { readCounted } = await import('./stored.js');
  return (await Standings.of(readCounted(options))).fitted(fit);
}

async function fitFile(file: string, options: Options, fit: Fit): Promise<Fitted> {
  const { columnA: a, columnB: b, columnWinner: winner, columnWeight: weight, columnGame: game } = options;
  const columns = { a, b, winner, weight, game };
  const evidence = await readResults(file, { columns, games: options.game });
  return { evidence, ratings: await fit(evidence) };
}

function titleOf({ game, tournament, from, to }: Options, file: string | undefined): string {
  const source = file === undefined || file === '-' ? undefined : basename(file);
  const scope = [
    source,
    game?.join(', '),
    tournament && `tournament ${tournament}`,
    from && `from ${from}`,
    to && `to ${to}`,
  ];
  return ['Ratings', ...scope].filter(Boolean).join(' · ');
}
