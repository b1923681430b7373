import type { z } from 'zod';
import type { Chance } from './chance';
import type { Drawing } from './drawing';
import { distinct } from './lists';

export type Seat = number;
export type Action = string;
export type Viewer = Seat | 'spectator' | 'omniscient';

export interface Move {
  readonly seat: Seat;
  readonly action: Action;
}

export interface Outcome {
  readonly returns: readonly number[];
  /** Why play ended, as a sentence. */
  readonly reason: string;
  /** In a solo game, where that is other than reaching `maxReturn`. A solved game counts as won. */
  readonly isSolved?: boolean;
  /** A cap ended play, and not the rules. A trainer then still values the last position. */
  readonly isTruncated?: boolean;
  /**
   * By seat, what its return was computed from, by name. Exports carry them. `invalid` is the share of the seat's moves
   * that were legal but proved worthless, as an ill-posed problem does, and is reported as its invalid rate.
   */
  readonly terms?: readonly Readonly<Record<string, number>>[];
  /** What else the game tells of its result, as JSON. */
  readonly report?: unknown;
}

/** Planes of rows of integers from 0 to 255. */
export type Planes = readonly (readonly (readonly number[])[])[];

/** What a seat is for. Seats of one side are rated together; a judge has no side, and no rating. */
export interface Part {
  readonly role: string;
  readonly side: number | null;
}

/** One thing that a seat said. It is a player's text: quote it, never interpret it. */
export interface Speech {
  readonly seat: Seat;
  readonly text: string;
}

/** A part of a sheet. Its text may be a player's: TeX in prose is typeset, and any other markup stays text. */
export interface Section {
  readonly heading: string;
  readonly text: string;
  readonly kind?: 'prose' | 'code';
  readonly tone?: 'good' | 'bad';
  /** A verdict or a source, in a few words. It says what `tone` only colours. */
  readonly note?: string;
}

/** Stands in for the list of legal actions when there are too many to list. */
export interface FreeText {
  /** What to write, as a sentence or two with an example. */
  readonly format: string;
  /** How every valid action starts, so that a person need not type it. */
  readonly prefix: string;
  /** The action is all that a model says outside its thought, tags included, and `format` ends the prompt. */
  readonly isWholeReply?: boolean;
  /** Brackets round a model's action are part of it, as an interval's are, and not markup. */
  readonly keepsBrackets?: boolean;
  /** Why an action is illegal, if it is. Built from a view, so a refusal cannot give a secret away. */
  check(action: Action): string | undefined;
  random(chance: Chance): Action;
}

/** A game's private input, such as a word pair. It is stored with the match and seen only through `view`. */
export interface Instances<Instance> {
  /** Also reads the rows of an operator's own list. */
  readonly schema: z.ZodType<Instance>;
  builtIn(): readonly Instance[];
}

/**
 * The rules of a game at fixed options. Every method is pure. States, views and instances are immutable
 * JSON. All that reaches a player is made from a view, so `view` is the one place where a secret can leak.
 */
export interface Rules<State = unknown, View = unknown, Instance = unknown> {
  readonly seats: number;
  readonly kind: 'zero-sum' | 'teams' | 'cooperative' | 'solo';
  /** `secret-roles` is `hidden`, and also keeps secret who fills which seat until the end. */
  readonly information: 'perfect' | 'hidden' | 'secret-roles';
  readonly minReturn: number;
  readonly maxReturn: number;
  /** The size of a return counts, as chips do, and not only its sign. */
  readonly forStakes?: boolean;
  /** Of two runs that solve a solo game with equal returns, the one with fewer moves ranks higher. */
  readonly prefersFewerMoves?: boolean;
  /** How many hands a return is the sum of, if not one. Ratings count the mean of a hand. */
  readonly hands?: number;
  /** Its returns are for training and say nothing of strength, so no match of it is rated. */
  readonly isUnrated?: boolean;
  /** Unless the operator lists others, the queue rates these options as it does a game's defaults. */
  readonly isStandard?: boolean;
  /** A model is sent none of its earlier turns, so that each is a fresh context. */
  readonly isForgetful?: boolean;
  /** One entrant, even a player, takes all the seats of a side. The sides are alike, so neither has a first move. */
  readonly isSeatedBySide?: boolean;
  /** The rules at these options in plain prose, with how to write an action. Blank lines part paragraphs. */
  readonly prose: string;
  /** The form of an action, legal or not, in lower case. Other text is unreadable rather than illegal. */
  readonly notation?: RegExp;
  readonly instances?: Instances<Instance>;
  /** Every action that is ever legal, where all turns list theirs. A trainer's index names one, so keep the order. */
  readonly actions?: readonly Action[];

  setup(chance: Chance, instance: Instance): State;
  /** Several seats make a simultaneous move; each stays listed until it has acted. None once play is over. */
  toAct(state: State): readonly Seat[];
  /** Only ever called with a legal action of a seat in `toAct`, or with its `fallback`. */
  apply(state: State, seat: Seat, action: Action, chance: Chance): State;
  outcome(state: State): Outcome | undefined;
  /** Build it by naming what the viewer knows, never by deleting from the state. It needs no history beside it. */
  view(state: State, viewer: Viewer): View;

  /** Empty unless the view is that of a seat to act. */
  legalActions(view: View): readonly Action[] | FreeText;
  /** What a prompt lists in place of `legalActions`, where the other legal actions only waste a turn. */
  shortlist?(view: View): readonly Action[];
  /** For a language model or a terminal. It repeats neither `prose` nor the legal actions. */
  describe(view: View): string;
  /**
   * For a browser or a vision model. Only the viewer's legal actions may be attached to shapes. `lastMove`,
   * as anyone may see it, is there to be marked by a game whose view holds no history.
   */
  draw(view: View, lastMove?: Move): Drawing;
  /** Makes it a game of sight: a model gets the drawing, with only this text in place of `describe`. */
  caption?(view: View): string;
  /** For a neural network. All views of a spec give one shape. */
  array?(view: View): Planes;
  /** The talk so far, which is shown beside the drawing. */
  transcript?(view: View): readonly Speech[];
  /** For a game that is read: a browser shows it in place of the drawing. */
  sheet?(view: View): readonly Section[];
  /** A better reason than "it is not in the list" for an action that is not in the list. */
  whyIllegal?(view: View, action: Action): string | undefined;
  /** Played for a seat that runs out of attempts or time. Without one it forfeits, or an official voids the match. */
  fallback?(view: View, isOutOfTime?: boolean): Action | undefined;

  /** Fixed at setup. By default a seat's role is its number, and it is its own side unless all cooperate. */
  cast?(state: State): readonly Part[];
  /** What others see of a move until the match ends. Simultaneous moves are hidden until all are in anyway. */
  mask?(move: Move): Action;
  /** Each seat's rewards so far, where moves earn them; at the end, the returns. */
  earned?(state: State): readonly number[];
  /** A state that fits the view of a seat to act, with the unknowns drawn by chance. Search needs it. */
  sampleState?(view: View, chance: Chance): State;
  /**
   * The same live state with all that the viewer may not know drawn again. Required unless information is
   * perfect. It says what is secret independently of `view`, and the conformance suite holds `view` to it.
   */
  redeal?(state: State, viewer: Seat | 'spectator', chance: Chance): State;
}

/** The start of the `Rules` of one seat against another: a win is +1, a loss -1 and a draw 0. */
export const HEAD_TO_HEAD = { seats: 2, kind: 'zero-sum', minReturn: -1, maxReturn: 1 } as const;

/** The same for a puzzle that scores 1 if it is solved, and else 0. */
export const PASS_OR_FAIL = { seats: 1, kind: 'solo', minReturn: 0, maxReturn: 1 } as const;

/** An entry of the catalogue. */
export interface GameDefinition<Options extends z.ZodObject = z.ZodObject> {
  readonly id: string;
  readonly title: string;
  /** One line, for lists. */
  readonly summary: string;
  /** The heading that it is listed under. */
  readonly group: string;
  /** Raise it when a stored match would replay differently. */
  readonly version: number;
  /** Each option has a default, bounds and a description. */
  readonly options: Options;
  rules(options: z.output<Options>): Rules;
}

/** A definition with its options chosen: what a spec names, and what matches are played by. */
export interface Game<State = unknown, View = unknown> extends Rules<State, View> {
  /** Canonical, and so the game's identity in ratings. */
  readonly spec: string;
  readonly definition: GameDefinition;
  /** As checked by the definition's schema. */
  readonly options: Readonly<Record<string, unknown>>;
}

/** The operator's own instances for a game, if there is a list for it. */
export type InstanceLists = (game: Game) => readonly unknown[] | undefined;

/** Only there to infer the type of the options. */
export function defineGame<Options extends z.ZodObject>(
  definition: GameDefinition<Options>,
): GameDefinition<Options> {
  return definition;
}

export function isFreeText(legal: readonly Action[] | FreeText): legal is FreeText {
  return !Array.isArray(legal);
}

/** The sides that play, in order. */
export function sidesOf(cast: readonly Part[]): number[] {
  return distinct(cast.flatMap(({ side }) => side ?? [])).sort((one, other) => one - other);
}

export function castOf(rules: Rules, state: unknown): readonly Part[] {
  return (
    rules.cast?.(state) ??
    Array.from({ length: rules.seats }, (_, seat) => ({
      role: String(seat),
      side: rules.kind === 'cooperative' ? 0 : seat,
    }))
  );
}
