/** One attempt of one seat at a turn. */
export interface Step {
  /** False for an attempt that was refused. */
  readonly isValid: boolean;
  /** What the game gave the seat from this attempt until its next, or until the end. */
  readonly reward: number;
  /** The length of the reply, where a model wrote it. */
  readonly tokens?: number;
  /** For `gameinstruct`: how well a description did its job. */
  readonly score?: number;
  /** For `auto`: what the game's regimen made of it. */
  readonly advantage?: number;
}

/** A judge model's marks for a seat's reasoning, for `stratagem`. */
export interface Marks {
  /** Each 0, 0.5 or 1. */
  readonly abstraction: number;
  readonly structure: number;
  readonly principles: number;
  /** Each -1, 0 or 1. */
  readonly deepening: number;
  readonly adaptation: number;
  readonly coherence: number;
}

/** One seat's play of one match: all that an advantage is computed from. Its steps' rewards add up to its return. */
export interface Trajectory {
  /** The canonical spec. */
  readonly game: string;
  readonly role: string;
  /** The same for matches that began from one deal. */
  readonly group: string;
  readonly steps: readonly Step[];
  readonly marks?: Marks;
}

/** What a trainer is told of one step. */
export interface Credit {
  readonly reward: number;
  /** They add up to `reward`. */
  readonly parts: { readonly game: number; readonly format: number; readonly length: number };
  /** The seat's reward from this step on. */
  readonly return: number;
  readonly advantage: number;
}

/**
 * A way to turn rewards into advantages. A batch need not fit in memory: where there is a `survey`, it is shown
 * every trajectory first, and keeps only sums. Then `credit` is asked about each, in order of finishing.
 */
export interface Estimator {
  survey?(trajectory: Trajectory): void;
  /** By step. */
  credit(trajectory: Trajectory): Credit[];
}
