import { randomInt } from 'node:crypto';
import { setImmediate as breathe } from 'node:timers/promises';
import { randomAction } from '../../games/core/actions';
import { deriveSeed, fastChance, randomSeed, toSeed, type Chance } from '../../games/core/chance';
import { InputError } from '../../games/core/errors';
import { at } from '../../games/core/lists';
import { findTurn, viewOf } from '../../games/core/match';
import { writeReply } from '../llm/reply';
import type { Batch, EnvAction, EnvSettings, Sample } from '../protocol/envs';
import { BatchWriter, hasPictures } from './batch';
import type { Curriculum } from './curriculum';
import { Episode, type Table } from './episode';

/** The longest that a batch keeps its thread to itself. The clock is read once in so many environments. */
const SLICE = { ms: 5, envs: 16 };

/** Environments of one game that step together. Every transport, and `make`, is a thin cover over it. */
export class Vector {
  private episodes: Episode[] = [];
  private isBusy = false;
  private chance: Chance = fastChance(randomSeed());

  constructor(
    readonly table: Table,
    readonly settings: EnvSettings,
    readonly curriculum?: Curriculum,
  ) {}

  /** One for each row, if observations have any. */
  get pictures(): number {
    return hasPictures(this.settings) ? this.settings.count * this.table.learners.length : 0;
  }

  reset(seed?: number | null): Promise<Batch> {
    const { count } = this.settings;
    const first = seed ?? (this.episodes.length ? undefined : randomInt(2 ** 47));
    return this.sweep((index, writer) => {
      if (index === 0 && first !== undefined) this.chance = fastChance(deriveSeed(toSeed(first), 'sample'));
      return this.start(
        index,
        first === undefined ? at(this.episodes, index).number + count : first + index,
        writer,
      );
    });
  }

  async step(actions: readonly EnvAction[]): Promise<Batch> {
    const { count, autoreset } = this.settings;
    const width = this.table.learners.length;
    this.demandReady();
    if (actions.length !== count * width) {
      const wanted = `${count * width} actions, one for each learner of each environment`;
      throw new InputError('bad_request', `A step takes ${wanted}. You gave ${actions.length}.`);
    }
    if (autoreset === 'off' && this.episodes.every(({ isOver }) => isOver))
      throw new InputError('needs_reset', 'Play is over. Call reset, or open with autoreset.');

    return this.sweep((index, writer) => {
      const episode = at(this.episodes, index);
      if (episode.isOver) {
        return autoreset === 'off'
          ? writer.observe(episode)
          : this.start(index, episode.number + count, writer);
      }
      this.act(episode, index * width, actions, writer.batch);
      if (!this.table.opponent) return this.settle(index, writer);
      return episode.letOpponentPlay().then(() => this.settle(index, writer));
    });
  }

  sample(): Sample {
    this.demandReady();
    const { learners } = this.table;
    const actions = this.episodes.flatMap((episode) =>
      learners.map((seat) => {
        if (!episode.turnOf(seat)) return null;
        const legal = episode.game.legalActions(viewOf(episode.match, seat));
        const action = randomAction(legal, this.chance);
        return this.settings.plain ? action : writeReply(action, legal);
      }),
    );
    return { actions };
  }

  /** Only the turns that were open before the step are answered: the learner has seen no other. */
  private act(episode: Episode, firstRow: number, actions: readonly EnvAction[], { refusals }: Batch): void {
    for (const turn of episode.match.turns) {
      const row = firstRow + this.table.learners.indexOf(turn.seat);
      const action = actions[row] ?? null;
      if (action === null || !findTurn(episode.match, turn.number)) continue;
      const reason = episode.act(turn, action, this.settings.plain);
      if (reason === undefined) continue;
      refusals.rows.push(row);
      refusals.reasons.push(reason);
    }
  }

  private settle(index: number, writer: BatchWriter): void | Promise<void> {
    const episode = at(this.episodes, index);
    const firstRow = index * this.table.learners.length;
    episode.collect(writer.batch.rewards, firstRow);
    if (!episode.isOver) return writer.observe(episode);
    this.curriculum?.record(index, episode, writer.batch);
    writer.batch[episode.isTerminated ? 'terminated' : 'truncated'].push(index);
    if (this.settings.autoreset !== 'same-step') return writer.observe(episode);
    writer.observeFinal(episode, firstRow);
    return this.start(index, episode.number + this.settings.count, writer);
  }

  private start(index: number, number: number, writer: BatchWriter): void | Promise<void> {
    const episode = this.curriculum?.deal(index, number) ?? new Episode(this.table, number);
    this.episodes[index] = episode;
    return episode.isReady ? writer.observe(episode) : episode.begin().then(() => writer.observe(episode));
  }

  /** Visits each environment in order. A visit gives a promise only if it must wait, since one costs as much as a move. */
  private async sweep(visit: (index: number, writer: BatchWriter) => void | Promise<void>): Promise<Batch> {
    this.demandIdle();
    this.isBusy = true;
    try {
      const writer = new BatchWriter(this.table, this.settings);
      let sliceEnd = performance.now() + SLICE.ms;
      for (let index = 0; index < this.settings.count; index++) {
        const waiting = visit(index, writer);
        if (waiting) await waiting;
        if ((waiting || index % SLICE.envs === 0) && performance.now() > sliceEnd) {
          await breathe();
          sliceEnd = performance.now() + SLICE.ms;
        }
      }
      this.curriculum?.conclude(writer.batch);
      return await writer.finish();
    } catch (error) {
      // Some have stepped and some have not, and the rewards of the first are lost.
      this.episodes = [];
      throw error;
    } finally {
      this.isBusy = false;
    }
  }

  private demandReady(): void {
    this.demandIdle();
    if (this.episodes.length === 0)
      throw new InputError('needs_reset', 'No episode has begun. Call reset first.');
  }

  private demandIdle(): void {
    if (this.isBusy)
      throw new InputError('conflict', 'These environments are stepping. Wait for that answer.');
  }
}
