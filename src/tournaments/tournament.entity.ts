import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { TournamentInfo, TournamentPlan } from '../../agents/protocol/tournaments';
import { TIME } from '../database/columns';

/** Who plays one game of a tournament. */
interface StoredField {
  readonly game: string;
  readonly agents: readonly string[];
}

@Entity('tournaments')
export class TournamentEntity {
  @PrimaryColumn('text') id!: string;
  @Column('text') status!: TournamentInfo['status'];
  /** As asked for, with canonical specs. */
  @Column('simple-json') plan!: TournamentPlan;
  @Column('simple-json') fields!: readonly StoredField[];
  @Column('simple-json') notices!: string[];
  @Column('text') seed!: string;
  @Column(TIME) createdAt!: number;
}
