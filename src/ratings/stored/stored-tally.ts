import { setImmediate } from 'node:timers/promises';
import { sha256 } from '../../../games/core/chance';
import { distinct } from '../../../games/core/lists';
import type { Database } from '../../database/database';
import { Serial } from '../../serial';
import { memoKeys } from '../memos';
import { droppedPlayers, isCounted } from '../queries/filter';
import { Standings } from '../queries/standings';
import type { TallyHead } from '../rating.entity';
import { pagesOf, termsOn, type Page } from './pages';
import { BATCH_SIZE, FIRST_HEAD, TallyStore } from './tally-store';

/** Raise it with any change to terms, pages or memos, or to how a result counts: stored tallies are then rebuilt. */
const FORMAT = 1;
const SLICE_MS = 3;
/** Pages are merged once they hold this many times the terms of the last merge, and some to spare. */
const MERGE_AT = { growth: 1.25, spare: 1000 };

/**
 * The standings of all stored matches. The database holds them as pages of terms: any node counts a batch
 * of results by adding a page, and every node adds up the pages that it has not read yet. Neither memory nor
 * the pages grow with the number of matches, and nothing rests on a clock or on a message between nodes.
 */
export class StoredTally {
  private readonly store: TallyStore;
  private readonly closing = new AbortController();
  /** The sum of this head's pages before `position`. */
  private standings = new Standings();
  private head = FIRST_HEAD;
  private position = 0;
  private readonly runs = new Serial();
  private waiting: Promise<Standings> | undefined;
  private sliceEnd = 0;

  /** `onChange` is told the game whose standings have changed, or nothing if all have. */
  constructor(
    private readonly database: Database,
    private readonly onChange: (game?: string) => void,
  ) {
    this.store = new TallyStore(database);
  }

  /** With every result that was stored before the call. They stay as they are for this turn of the event loop. */
  current(): Promise<Standings> {
    // A run that has begun may have missed a result, so callers share the one after it.
    this.waiting ??= this.runs.run(async () => {
      await setImmediate();
      this.waiting = undefined;
      await this.catchUp();
      return this.standings;
    });
    return this.waiting;
  }

  /** Stops between two commits, from where the next start goes on. */
  async close(): Promise<void> {
    this.closing.abort();
    await this.runs.settled();
  }

  private async catchUp(): Promise<void> {
    // Once the backlog fits in one batch, later results are left to the next run, so that this one ends.
    let owed: string[] | undefined;
    for (;;) {
      await this.breathe();
      // In this order: a result that is no longer uncounted is on the pages of any head read afterwards.
      const ids = await this.store.uncounted(owed);
      const head = await this.store.head();
      const dropped = await droppedPlayers(this.database);
      const basis = sha256(JSON.stringify([FORMAT, ...dropped]));
      const wasRebuilt = this.head.cursor !== null || this.head.rebuilds !== head.rebuilds;
      owed = ids.length < BATCH_SIZE && !wasRebuilt ? ids : undefined;

      // Pages are also gone if another node has just merged them, but then the head is stale and nothing starts.
      if (head.basis !== basis || !(await this.follow(head))) await this.store.startRebuild(head, basis);
      else if (head.cursor !== null) await this.store.noteAgain(head, head.cursor);
      else if (ids.length > 0) await this.count(ids, dropped);
      else if (!wasRebuilt) return;
    }
  }

  /** Adds up the pages that are new to this node. False if any is gone. */
  private async follow(head: TallyHead): Promise<boolean> {
    if (head.firstPage !== this.head.firstPage || head.rebuilds !== this.head.rebuilds) {
      this.standings = new Standings();
      this.position = head.firstPage;
      this.onChange();
    }
    this.head = head;
    while (this.position < head.nextPage) {
      const pages = await this.store.pages(head, this.position);
      if (pages.length === 0) return false;
      for (const { position, text } of pages) {
        if (position !== this.position) return false;
        const games = termsOn(text).map((term) => this.standings.absorb(term));
        this.position += 1;
        for (const game of distinct(games)) this.onChange(game);
        await this.breathe();
      }
    }
    if (head.terms > MERGE_AT.growth * head.mergedTerms + MERGE_AT.spare) {
      this.head = (await this.store.merge(head, await this.pagesOf(this.standings))) ?? head;
      this.position = this.head.nextPage;
    }
    return true;
  }

  private async count(ids: readonly string[], dropped: ReadonlySet<string>): Promise<void> {
    const records = (await this.store.matches(ids)).filter((record) => isCounted(record, dropped));
    await this.breathe();
    const known = await this.store.memos(
      distinct(records.flatMap(({ result }) => (result ? memoKeys(result) : []))),
    );
    const memos = new Map(known);
    const added = new Standings(memos);
    for (const record of records) {
      await this.breathe();
      added.count(record);
    }
    const changed = [...memos]
      .filter(([key, memo]) => memo !== known.get(key))
      .map(([key, memo]) => ({ key, text: JSON.stringify(memo) }));
    await this.store.append(this.head, ids, await this.pagesOf(added), changed);
  }

  private async pagesOf(standings: Standings): Promise<Page[]> {
    const pages: Page[] = [];
    for (const page of pagesOf(standings.terms())) {
      pages.push(page);
      await this.breathe();
    }
    return pages;
  }

  /** Lets moves in between slices of work. SQLite answers at once, so awaiting it does not. */
  private async breathe(): Promise<void> {
    this.closing.signal.throwIfAborted();
    if (performance.now() < this.sliceEnd) return;
    await setImmediate();
    this.sliceEnd = performance.now() + SLICE_MS;
  }
}
