import type { Health, RoleHealth } from '../../protocol/health';

// How health is read, alike in the terminal and the browser. No schema is imported: the browser takes none.

export interface HealthFigure {
  readonly title: string;
  readonly meaning: string;
  readonly unit: 'share' | 'count' | 'score' | 'change' | 'level';
  readonly of: (health: RoleHealth) => number | null;
  /** Where the figure is the top of a range: its bottom. */
  readonly from?: (health: RoleHealth) => number | null;
}

const FIGURES: readonly HealthFigure[] = [
  {
    title: 'Difficulty',
    meaning: 'Window of difficulty',
    unit: 'level',
    of: ({ window }) => window?.hi ?? null,
    from: ({ window }) => window?.lo ?? null,
  },
  { title: 'Effective', meaning: 'Effective prompt ratio', unit: 'share', of: (row) => row.effectiveRatio },
  { title: 'Won', meaning: 'Share of matches won', unit: 'share', of: (row) => row.winRate },
  { title: 'Reward', meaning: 'Mean reward', unit: 'score', of: (row) => row.meanReward },
  { title: 'Invalid', meaning: 'Share of invalid attempts', unit: 'share', of: (row) => row.invalidRate },
  { title: 'Moves', meaning: 'Moves in a match', unit: 'count', of: (row) => row.matchLength },
  { title: 'Tokens', meaning: 'Tokens in a reply', unit: 'count', of: (row) => row.replyTokens },
  {
    title: 'Reasoning',
    meaning: 'Characters of reasoning',
    unit: 'count',
    of: (row) => row.reasoningCharacters,
  },
  { title: 'Self-BLEU', meaning: 'Self-BLEU: likeness of replies', unit: 'score', of: (row) => row.selfBleu },
  {
    title: 'Growth',
    meaning: 'Growth of self-BLEU',
    unit: 'change',
    of: (row) => row.selfBleuGrowth,
  },
  judged('Cases', 'case analysis', 'caseAnalysis'),
  judged('EV', 'expected value', 'expectedValue'),
  judged('Patterns', 'pattern recognition', 'patternRecognition'),
  {
    title: 'Audit',
    meaning: 'Share of labels that the judge agrees with, model-labelled',
    unit: 'share',
    of: ({ audit }) => audit?.agreement ?? null,
  },
];

const FORMATS: Record<HealthFigure['unit'], (value: number) => string> = {
  share: (value) => `${(100 * value).toFixed(1)}%`,
  count: (value) => value.toFixed(1),
  level: String,
  score: (value) => value.toFixed(3),
  change: (value) => (value < 0 ? '' : '+') + value.toFixed(3),
};

/** Those that some row has. */
export function figuresIn(health: Readonly<Health>): HealthFigure[] {
  return FIGURES.filter((figure) => health.some((row) => figure.of(row) !== null));
}

export function written({ unit, of, from }: HealthFigure, row: RoleHealth): string {
  const ends = [from?.(row) ?? null, of(row)].filter((value) => value !== null);
  return ends.map(FORMATS[unit]).join(' to ') || '-';
}

export function warningsIn(health: Readonly<Health>): string[] {
  return health.flatMap(({ game, role, warnings }) =>
    warnings.map((text) => `${game}, role ${role}: ${text}`),
  );
}

/** Says where the judged figures come from, if there are any. */
export function judgeNote(health: Readonly<Health>): string | undefined {
  if (health.some(({ audit }) => audit))
    return 'Audit is model-labelled: the share of labels that the judge, solving blind, agrees with.';
  return health.some(({ patterns }) => patterns)
    ? 'Cases, EV and Patterns are model-labelled: the shares of turns with case analysis, expected value and pattern recognition.'
    : undefined;
}

function judged(
  title: string,
  name: string,
  key: 'caseAnalysis' | 'expectedValue' | 'patternRecognition',
): HealthFigure {
  return {
    title,
    meaning: `Share of turns with ${name}, model-labelled`,
    unit: 'share',
    of: ({ patterns }) => patterns?.[key] ?? null,
  };
}
