import { deriveSeed, type Seed } from '../../../games/core/chance';
import type { Health, RoleHealth } from '../../protocol/health';
import { collapseWarnings, reasoningLength } from './collapse';
import { EffectiveRatio } from './effective-ratio';
import { ReplySample } from './reply-sample';

/** The ways of reasoning that a judge model found in one turn. */
export interface Patterns {
  readonly caseAnalysis: boolean;
  readonly expectedValue: boolean;
  readonly patternRecognition: boolean;
}

/** One seat's play of one finished match. */
export interface SeatPlay {
  readonly game: string;
  readonly role: string;
  /** `problem` is the same for the plays of one seat from one deal. */
  readonly rollout?: { readonly problem: string; readonly reward: number };
  readonly window?: RoleHealth['window'];
  readonly won: boolean;
  /** The moves of the whole match, by all seats. */
  readonly matchLength: number;
  /** Each attempt of this seat. */
  readonly steps: readonly {
    readonly isValid: boolean;
    /** All that a model wrote, thought included. Absent for other players. */
    readonly completion?: string;
    readonly tokens?: number;
    readonly patterns?: Patterns;
    /** As in an outcome. */
    readonly terms?: Readonly<Record<string, number>>;
  }[];
}

/** Gathers the health of one batch. It keeps one number for each deal, and it can be read at any time. */
export class HealthMonitor {
  private readonly tallies = new Map<string, RoleTally>();

  /** `seed` decides which replies are sampled for self-BLEU. */
  constructor(private readonly seed: Seed = '') {}

  add(play: SeatPlay): void {
    const { game, role } = play;
    const key = JSON.stringify([game, role]);
    const tally = this.tallies.get(key) ?? new RoleTally(game, role, deriveSeed(this.seed, 'health', key));
    this.tallies.set(key, tally);
    tally.add(play);
  }

  /** `first` is the health of the run's first batch, unless this is it. */
  health(first: Readonly<Health> = []): Health {
    return [...this.tallies]
      .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
      .map(([, tally]) =>
        tally.health(first.find(({ game, role }) => game === tally.game && role === tally.role)),
      );
  }
}

class RoleTally {
  private readonly wins = new Mean();
  private readonly rewards = new Mean();
  private readonly moves = new Mean();
  private readonly faults = new Mean();
  private readonly tokens = new Mean();
  private readonly characters = new Mean();
  private readonly reasoning = new Mean();
  private readonly cases = new Mean();
  private readonly expectations = new Mean();
  private readonly recognitions = new Mean();
  private readonly effective = new EffectiveRatio();
  private readonly sample: ReplySample;
  private window: RoleHealth['window'] = null;

  constructor(
    readonly game: string,
    readonly role: string,
    seed: Seed,
  ) {
    this.sample = new ReplySample(seed);
  }

  add({ rollout, window = null, won, matchLength, steps }: SeatPlay): void {
    this.window = window;
    if (rollout) this.effective.add(rollout.problem, rollout.reward);
    this.wins.add(won);
    this.rewards.add(rollout?.reward);
    this.moves.add(matchLength);
    for (const { isValid, completion, tokens, patterns, terms } of steps) {
      this.faults.add(isValid ? (terms?.invalid ?? 0) : 1);
      this.tokens.add(tokens);
      this.cases.add(patterns?.caseAnalysis);
      this.expectations.add(patterns?.expectedValue);
      this.recognitions.add(patterns?.patternRecognition);
      if (completion === undefined) continue;
      this.characters.add(completion.length);
      this.reasoning.add(reasoningLength(completion));
      this.sample.add(completion);
    }
  }

  health(first?: RoleHealth): RoleHealth {
    const selfBleu = this.sample.selfBleu();
    const lengths = {
      replyTokens: this.tokens.value,
      replyCharacters: this.characters.value,
      reasoningCharacters: this.reasoning.value,
    };
    return {
      game: this.game,
      role: this.role,
      seats: this.wins.count,
      winRate: this.wins.value ?? 0,
      meanReward: this.rewards.value,
      effectiveRatio: this.effective.value,
      window: this.window,
      invalidRate: this.faults.value,
      matchLength: this.moves.value ?? 0,
      ...lengths,
      selfBleu,
      selfBleuGrowth: selfBleu === null || first?.selfBleu == null ? null : selfBleu - first.selfBleu,
      patterns: this.patterns(),
      warnings: collapseWarnings(lengths, first),
    };
  }

  private patterns(): RoleHealth['patterns'] {
    if (!this.cases.count) return null;
    return {
      source: 'model-labelled',
      turns: this.cases.count,
      caseAnalysis: this.cases.value ?? 0,
      expectedValue: this.expectations.value ?? 0,
      patternRecognition: this.recognitions.value ?? 0,
    };
  }
}

/** Of the values that are known. */
class Mean {
  count = 0;
  private total = 0;

  add(value: number | boolean | undefined): void {
    if (value === undefined) return;
    this.count++;
    this.total += Number(value);
  }

  get value(): number | null {
    return this.count ? this.total / this.count : null;
  }
}
