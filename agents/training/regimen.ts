import type { Chance } from '../../games/core/chance';
import type { InstanceLists } from '../../games/core/game';

/** Where a match's private input came from. */
export type Origin = Readonly<Record<string, string | number | boolean>>;

/** A piece of one of the user's documents. */
export interface Segment {
  readonly text: string;
  /** From the folder, with forward slashes. */
  readonly path: string;
  /** In UTF-16 units of the decoded file, each line end counting as one. */
  readonly offset: number;
  /** Of `text` in UTF-8. */
  readonly sha256: string;
  /** The code page that was assumed, where the file is not Unicode. */
  readonly guessedEncoding?: string;
}

/** What one group of matches is played from. */
export interface Input {
  readonly instance: unknown;
  readonly origin: Origin;
  /** The deal of an earlier round that it goes on with. By default it is a new one. */
  readonly deal?: string;
}

/** Matches of one game: `group` from each input. */
export interface Lesson {
  readonly game: string;
  readonly group: number;
  readonly inputs: readonly Input[];
}

/** A finished match of a batch. */
export interface Played<Report = unknown> extends Input {
  readonly id: string;
  readonly deal: string;
  /** From 0. */
  readonly round: number;
  /** As in its lesson. */
  readonly group: number;
  readonly report: Report;
  readonly seats: readonly {
    readonly role: string;
    readonly agent: string;
    readonly reward: number;
    readonly terms: Readonly<Record<string, number>>;
  }[];
}

/** What one turn of a seat is worth, once its whole batch is known. */
export interface Grade {
  readonly match: string;
  readonly seat: number;
  readonly reward: number;
  /** What the reward was computed from, by name. */
  readonly terms: Readonly<Record<string, number>>;
  readonly advantage: number;
  readonly isModelLabelled: boolean;
}

/** A question whose answer, from a judge, tests one label. */
export interface LabelCheck {
  /** Whose health it counts towards. */
  readonly role: string;
  readonly prompt: string;
  readonly agrees: (reply: string) => boolean;
}

/** All that a batch's first round is drawn from. */
export interface Sources<Pool> {
  readonly pool: Pool;
  readonly segments: readonly Segment[];
  readonly matches: number;
  /** By default the regimen says. */
  readonly group?: number;
  readonly ref?: number;
  /** Whether the policy takes the judge's seats too. */
  readonly isOwnJudge: boolean;
}

/**
 * How a game trains over batches, where its matches feed each other. `Pool` is JSON, which a run keeps. Matches come in
 * the order of the schedule, so that nothing depends on which ended first.
 */
export interface Regimen<Pool = unknown, Report = unknown> {
  /** Regimens of one name share a run's pool. */
  readonly name: string;
  /** The pool that a batch begins from, given the stored one and the operator's own problems. */
  stock(pool: Pool | undefined, lists: InstanceLists): Pool;
  firstRound(sources: Sources<Pool>, chance: Chance): Lesson[];
  /** Empty once the batch is complete. */
  nextRound(matches: readonly Played<Report>[], round: number): Lesson[];
  /** A seat's grades are in the order of its turns. Without any, it is not trained. */
  grade(matches: readonly Played<Report>[], chance: Chance): Grade[];
  labelChecks(matches: readonly Played<Report>[], chance: Chance): LabelCheck[];
  grow(pool: Pool, matches: readonly Played<Report>[], batch: number): Pool;
}
