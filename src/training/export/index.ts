import { estimatorFor, type Baselines } from '../../../agents/training/advantages';
import type { MatchFilter, MatchStore } from '../../matches/match-store';
import { Snapshot, type ReadOptions } from './snapshot';
import { sftRows, traceRow, turnRows } from './formats';
import { jsonLine } from './json-line';
import type { Play } from './plays';

export type { Annotate, Annotation } from './annotation';

export interface ExportOptions extends ReadOptions {
  readonly format: 'turns' | 'sft' | 'trace';
  /** For `turns`. By default `auto`. */
  readonly advantage?: string;
  /** Updated in place. Once the last line is read, they are what the next batch starts from. */
  readonly baselines?: Baselines;
}

/** The finished matches as JSON Lines, in order of finishing. Each line ends with its line break. */
export async function* exportLines(
  store: MatchStore,
  filter: MatchFilter,
  { format, advantage = 'auto', baselines, annotate, ...options }: ExportOptions,
): AsyncGenerator<string> {
  if (format !== 'turns') {
    for await (const match of new Snapshot(store, filter, options).matches()) {
      yield* (format === 'sft' ? sftRows(match) : [traceRow(match)]).map(jsonLine);
    }
    return;
  }
  const estimator = estimatorFor(advantage, baselines);
  const snapshot = new Snapshot(store, filter, { ...options, annotate });
  if (estimator.survey) {
    for await (const { plays } of snapshot.matches()) for (const play of plays) estimator.survey(play);
  }
  for await (const match of snapshot.matches()) {
    for await (const row of turnRows(match, estimator)) yield jsonLine(row);
  }
}

/** Each finished match's trajectories, with their replies' text: what a `HealthMonitor` takes. */
export async function* playsByMatch(
  store: MatchStore,
  filter: MatchFilter,
  options: ReadOptions = {},
): AsyncGenerator<readonly Play[]> {
  for await (const { plays } of new Snapshot(store, filter, options).matches()) yield plays;
}
