import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { TournamentPlan } from '../../agents/protocol/tournaments';
import type { Input } from '../../agents/training/regimen';
import { TIME } from '../database/columns';
import type { Player } from '../players/player.entity';

export type Pair = readonly [string, string];

/** Each pair meets at every game that both can play. */
export interface Pairings {
  readonly pairs: readonly Pair[];
  /** A set is all the matches of one deal. */
  readonly length: { readonly matches: number } | { readonly sets: number };
}

export interface Quota {
  readonly game: string;
  readonly deals: number;
  /** Matches from each deal. */
  readonly group: number;
  /** One for each deal, where a regimen chooses them and not the dealer. */
  readonly inputs?: readonly Input[];
}

/** A round of a batch of self-play. Only a game's regimen can ask for a second. */
export interface Rollouts {
  readonly policy: string;
  /** With none, the policy takes every seat. */
  readonly opponents: readonly string[];
  /** Whether each deal draws its opponent by the seed. Else they are met in turn. */
  readonly isPool: boolean;
  readonly quotas: readonly Quota[];
  readonly attempts: number;
}

/** The one round of a suite. Each lineup plays its game once from each seed. */
export interface Trials {
  readonly trials: readonly {
    readonly game: string;
    readonly lineups: readonly Pair[];
    readonly seeds: number;
  }[];
  readonly attempts: number;
  readonly isStrict: boolean;
}

export type Round = Pairings | Rollouts | Trials;

export function pairsOf(round: Round): readonly Pair[] {
  return 'pairs' in round ? round.pairs : [];
}

@Entity('tournaments')
export class TournamentEntity {
  @PrimaryColumn('text') id!: string;
  @Column('text') status!: 'running' | 'paused' | 'finished' | 'cancelled';
  /** A command plays it in its own process. No server takes up its matches, or spends on them, unasked. */
  @Column('boolean') isAttended!: boolean;
  /** As asked for, with canonical specs. */
  @Column('simple-json') plan!: TournamentPlan;
  /** Who plays which game. */
  @Column('simple-json') fields!: readonly { readonly game: string; readonly entrants: readonly string[] }[];
  /** The entrants that the arena does not host. */
  @Column('simple-json') players!: readonly Player[];
  /** Those drawn so far. Each is stored before any of its matches opens, so a resumed run plays the same. */
  @Column('simple-json') rounds!: readonly Round[];
  @Column('simple-json') notices!: string[];
  @Column('text') seed!: string;
  @Column(TIME) createdAt!: number;
}

export type Tournament = Readonly<TournamentEntity>;

export function entrantsOf({ agents, players }: TournamentPlan): string[] {
  return [...agents, ...players];
}
