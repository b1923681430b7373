import type { MatchFilter, MatchStore } from '../../matches/match-store';
import type { MatchRecord } from '../../matches/match.entity';
import type { Annotate, Annotation } from './annotation';
import { regraded, type Grader } from './grades';
import { playsOf, replayed, type Play, type Replayed } from './plays';

/** Enough to keep a judge model busy. */
const MATCHES_AT_ONCE = 16;
/** Far more than passes between the stamp on a match's end and its commit. */
const COMMIT_LAG_MS = 10_000;

export interface ReadOptions {
  /** Only the seats of this agent or player, by its stored name. */
  readonly agent?: string;
  readonly annotate?: Annotate;
  readonly grader?: Grader;
  /** Is told of a match that cannot be replayed, which is then left out. Without it, such a match throws. */
  readonly onLeftOut?: (record: MatchRecord, error: unknown) => void;
}

export interface PlayedMatch extends Replayed {
  readonly plays: readonly Play[];
  readonly source?: Annotation['source'];
}

/** The matches that had finished when it was first read. Each pass gives the same ones, though play goes on. */
export class Snapshot {
  private lastEnd?: number;
  /** The first pass's matches near the end of the range, where a late commit could add one between passes. */
  private latest?: ReadonlySet<string>;

  constructor(
    private readonly store: MatchStore,
    private readonly filter: MatchFilter,
    private readonly options: ReadOptions,
  ) {}

  /** In order of finishing. */
  async *matches(): AsyncGenerator<PlayedMatch> {
    const isFirstPass = !this.latest;
    for await (const records of chunks(this.records(), MATCHES_AT_ONCE)) {
      const matches = await Promise.all(records.map((record) => this.read(record, isFirstPass)));
      yield* matches.filter((match) => match !== undefined);
    }
  }

  private async *records(): AsyncGenerator<MatchRecord> {
    const filter = { ...this.filter, player: this.options.agent ?? this.filter.player };
    const to = (this.lastEnd ??= await this.store.lastEnd(filter));
    const latest = new Set<string>();
    for await (const record of this.store.finished({ ...filter, to })) {
      if (Number(record.endedAt) > to - COMMIT_LAG_MS) {
        if (this.latest?.has(record.id) === false) continue;
        latest.add(record.id);
      }
      yield record;
    }
    this.latest = latest;
  }

  private async read(record: MatchRecord, isFirstPass: boolean): Promise<PlayedMatch | undefined> {
    const { agent, annotate, grader, onLeftOut } = this.options;
    const events = await this.store.log(record.id);
    let replay: Replayed;
    try {
      replay = replayed(record, events);
    } catch (error) {
      if (!onLeftOut) throw error;
      if (isFirstPass) onLeftOut(record, error);
      return undefined;
    }
    const annotation = await annotate?.(record, events);
    const graded = await grader?.(record);
    const all = playsOf(replay, annotation, graded !== undefined);
    const plays = (graded ? regraded(all, graded) : all).filter(
      (play) => agent === undefined || play.agent === agent,
    );
    return { plays, source: annotation?.source, ...replay };
  }
}

async function* chunks<Item>(items: AsyncIterable<Item>, size: number): AsyncGenerator<Item[]> {
  const chunk: Item[] = [];
  for await (const item of items) if (chunk.push(item) === size) yield chunk.splice(0);
  yield chunk;
}
