import type { Evidence } from '../ratings/evidence';
import { rate as fit } from '../ratings/rate';
import { readResults } from '../ratings/results-file';
import { Tally } from '../ratings/tally';
import { report, type Common } from './output';
import { ratingsTable } from './ratings-table';

type Options = Common &
  Partial<Record<'game' | `column${'A' | 'B' | 'Winner' | 'Weight' | 'Game'}`, string>> & {
    prior?: number;
    seatAdvantage?: boolean;
  };

export async function rate(options: Options, file: string | undefined): Promise<void> {
  const evidence = await (file === undefined ? storedEvidence(options) : fileEvidence(file, options));
  const ratings = fit(evidence, {
    prior: options.prior,
    seatAdvantage: options.seatAdvantage ?? file === undefined,
  });
  report(options, ratings, () => ratingsTable(ratings));
}

async function storedEvidence(options: Options): Promise<Evidence> {
  // A file needs neither the database nor the games.
  const { readStored } = await import('./stored.js');
  return (await Tally.of(readStored(options, (store, filter) => store.results(filter)))).evidence();
}

function fileEvidence(file: string, options: Options): Promise<Evidence> {
  const { columnA: a, columnB: b, columnWinner: winner, columnWeight: weight, columnGame: game } = options;
  return readResults(file, { game: options.game, columns: { a, b, winner, weight, game } });
}
