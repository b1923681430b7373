import type { AnswerType } from '../answers';

export const PRESET_NAMES = ['setter', 'quad', 'rzero', 'mae', 'spice'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];
export type Domain = 'math' | 'code';
export type Role = 'poser' | 'planner' | 'solver' | 'judge' | 'referee' | 'runner';
export type Stage = 'pose' | 'gate' | 'plan' | 'attempt' | 'grade';

export interface Options {
  readonly preset: PresetName | 'contest';
  readonly mode: 'pose' | 'solve' | 'judge';
  readonly domain: Domain;
  /** Left out, the preset settles it. */
  readonly m?: number;
  readonly rounds: number;
  readonly plan: 'on' | 'off';
  readonly verify: 'off' | 'on';
  readonly strict: 'off' | 'on';
}

/** All that a solver is told. An `output` problem is a program; a `function` problem asks for one. */
export interface Problem {
  readonly text: string;
  readonly type: AnswerType | 'function';
  /** Of a `choice` problem, from A to D. */
  readonly choices?: readonly string[];
}

/** What a pool holds. The key of a `function` problem is its tests, each a line `call => JSON value`. */
export interface Item {
  readonly problem: Problem;
  readonly key?: string;
}

/** A match's private input. */
export interface Instance {
  readonly topic?: string;
  /** For the poser of `spice`, which needs one. */
  readonly document?: string;
  /** An example for the poser of `quad` or `mae`. In the other modes, the problem in hand. */
  readonly item?: Item;
  /** What `mode=judge` marks. */
  readonly answer?: string;
  /** The match ends once the pose is through its gates. Its batch settles whether it is attempted, in another. */
  readonly isHeld?: true;
}

/** Reply with `<problem>` and `<answer>`. `spice` adds `<type>`, and for a choice `<A>` to `<D>`. */
export interface PoseTask extends Pick<Options, 'preset' | 'domain'>, Pick<Instance, 'topic' | 'document'> {
  readonly kind: 'pose';
  readonly example?: Item;
  /** In a contest, what this side has posed so far. */
  readonly earlier?: readonly Problem[];
}

/** What a seat is asked now. It is the `task` of that seat's view. */
export type Task =
  | PoseTask
  /** Reply with `<plan>`. */
  | { readonly kind: 'plan'; readonly problem: Problem }
  /** Reply with `<answer>`. */
  | { readonly kind: 'solve'; readonly problem: Problem; readonly plan?: string }
  /** For a referee. Reply with `<answer>`, which may be `ill-posed`. */
  | { readonly kind: 'verify'; readonly problem: Problem }
  /** Reply with `<score>`, from 1 to 10. `text` is the plan or the answer. */
  | { readonly kind: 'mark'; readonly subject: Subject; readonly problem: Problem; readonly text?: string }
  /** Reply with `<verdict>`: correct, incorrect or invalid. */
  | { readonly kind: 'rule'; readonly problem: Problem; readonly claim: string }
  /** Reply with `runnerReply`. */
  | { readonly kind: 'run'; readonly program: string };

export type Subject = 'question' | 'plan' | 'answer';

export interface Attempt {
  readonly seat: number;
  readonly answer?: string;
  /** From 0 to 1: right or wrong, the share of tests passed, or a judge's score. */
  readonly correct: number;
  readonly format: number;
}

/** A judge's score, mapped to the range from 0 to 1, and the format score of its reply. */
export interface Mark {
  readonly subject: Subject;
  readonly score: number;
  readonly format: number;
}

/** Only the gates that were reached. */
export type Gates = Readonly<
  Partial<Record<'format' | 'valid' | 'verified' | 'question' | 'key' | 'plan', boolean>>
>;

export type LabelSource = 'program' | 'judge' | 'vote' | 'poser' | 'pool';

/** `Outcome.report` of every preset but `contest`. A pool that admits the problem stores `label` as its key. */
export interface Report {
  readonly preset: PresetName;
  readonly mode: Options['mode'];
  /** Absent if the pose was unreadable. */
  readonly problem?: Problem;
  /** The poser's own answer, or the pool's. */
  readonly key?: string;
  readonly plan?: string;
  /** What `mode=judge` marked. */
  readonly answer?: string;
  readonly gates: Gates;
  /** The answer taken as true, if any. */
  readonly label?: string;
  readonly labelSource?: LabelSource;
  /** The rewards rest on a model (a judge, a referee, a vote or a poser's key), and not on running a program. */
  readonly isModelLabelled: boolean;
  readonly attempts: readonly Attempt[];
  /** In the order of the judge's turns. */
  readonly marks: readonly Mark[];
  /** The mean of `correct`. Absent if nothing was attempted. */
  readonly passRate?: number;
  readonly admit: boolean;
}

/** What every view of a duel has, in a preset or the contest. */
export interface Desk {
  readonly role: Role | 'spectator';
  /** Only while the viewer is to act. */
  readonly task?: Task;
}

export interface View extends Desk {
  readonly stage: Stage | 'over';
  /** Once it is posed. */
  readonly problem?: Problem;
  /** Once play is over. */
  readonly report?: Report;
}
