import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { Health } from '../../agents/protocol/health';
import type { BatchPlan, Windows } from '../../agents/protocol/training';
import type { Baselines } from '../../agents/training/advantages';
import { TIME } from '../database/columns';

/** What one batch of a run hands on to the next, in named parts. */
interface Carry {
  readonly baselines?: Baselines;
  readonly windows?: Windows;
}

@Entity('batches')
@Index('batches_by_run', ['run', 'number'], { unique: true })
export class BatchEntity {
  /** That of the tournament which plays its matches. */
  @PrimaryColumn('text') id!: string;
  @Column('text') run!: string;
  @Column('integer') number!: number;
  /** With canonical specs. The budget and the concurrency in force are its tournament's. */
  @Column('simple-json') plan!: BatchPlan;
  /** What it began from. Its lines follow from this and its matches, and so are always the same. */
  @Column('simple-json') inherited!: Carry;
  /** Like `health`, null until it has been scored. */
  @Column('simple-json', { nullable: true }) carried!: Carry | null;
  @Column('simple-json', { nullable: true }) health!: Health | null;
  @Column(TIME) createdAt!: number;
}

export type Batch = Readonly<BatchEntity>;

export type Score = { readonly [Part in 'carried' | 'health']: NonNullable<Batch[Part]> };
