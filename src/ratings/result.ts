import type { Rules, Seat } from '../../games/core/game';

export interface SeatResult {
  readonly name: string;
  /** Run by the arena, and so remembers nothing from one match to the next. */
  readonly hosted: boolean;
  readonly role: string;
  /** Side 0 gets the seat advantage. A judge has no side, and no rating. */
  readonly side: number | null;
  readonly return: number;
}

/** All that ratings need to know of a finished, rated match. One agent may fill several seats. */
export interface MatchResult {
  readonly id: string;
  /** The canonical spec, then any conditions that are rated apart, each after `CONDITION_MARK`. */
  readonly game: string;
  readonly kind: Rules['kind'];
  readonly forStakes: boolean;
  readonly maxReturn: number;
  /** The hash of the seed: matches that share it are mirrored or paired. */
  readonly deal: string;
  readonly usedChance: boolean;
  /** A hash of the chance outcomes and moves. */
  readonly fingerprint: string;
  readonly forfeit: Seat | null;
  /** The moves that solved a solo game in which fewer rank higher. */
  readonly solvedIn?: number;
  /** Neither side moves first. */
  readonly isSymmetric?: boolean;
  readonly seats: readonly SeatResult[];
}
