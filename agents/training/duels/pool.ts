import { gistOf } from '../../../games/duel/pose';
import type { Instance, Item, PresetName } from '../../../games/duel/types';
import type { Origin } from '../regimen';
import { RECIPES, type Duel } from './recipes';

const MAX_ENTRIES = 20_000;
/** Of `setter`, in games posed, whether admitted or not. */
const WINDOW = 1000;

export const USER: Origin = { author: 'user', labelSource: 'user', batch: 0, isModelLabelled: false };
export const BUILT_IN: Origin = {
  author: 'built-in',
  labelSource: 'built-in',
  batch: 0,
  isModelLabelled: true,
};

export interface Entry {
  readonly item: Item;
  /** A solver's, for a judge to mark. */
  readonly answer?: string;
  readonly origin: Origin;
  /** How many games the run had posed, this one included. */
  readonly posed: number;
}

/** Each list has its oldest first. */
export interface Pool {
  readonly posed: number;
  readonly problems: readonly Entry[];
  /** Only where the recipe trains its judge apart. */
  readonly answers: readonly Entry[];
}

const EMPTY: Pool = { posed: 0, problems: [], answers: [] };

/** A pool that lets problems go takes the seeds only once, or they would come back with every batch. */
export function stock(
  preset: PresetName,
  stored: Pool | undefined,
  seeds: readonly Instance[],
  origin: Origin,
): Pool {
  if (stored && RECIPES[preset].pool !== 'grow') return stored;
  const pool = stored ?? EMPTY;
  const entries = seeds.flatMap(({ item }) => (item ? { item, origin, posed: 0 } : []));
  return { ...pool, problems: unique([...pool.problems, ...entries]) };
}

export function grow(preset: PresetName, pool: Pool, duels: readonly Duel[], batch: number): Pool {
  const { pool: rule, groups } = RECIPES[preset];
  const poses = duels.filter(({ report }) => report.mode === 'pose');
  const posed = pool.posed + poses.length;
  const admitted = poses.flatMap((pose, index) => {
    const { admit, problem, label } = pose.report;
    if (!admit || !problem) return [];
    return {
      item: { problem, key: label },
      origin: originOf(pose, 'poser', batch),
      posed: pool.posed + index + 1,
    };
  });
  const cutOff = poses.length
    ? { window: posed - WINDOW, replace: pool.posed, grow: -1, none: -1 }[rule]
    : -1;
  const answers = groups.judge ? duels.flatMap((duel) => answersIn(duel, batch, posed)) : [];
  return {
    posed,
    problems: unique([...pool.problems, ...admitted].filter((entry) => entry.posed > cutOff)),
    answers: unique([...pool.answers, ...answers]),
  };
}

function answersIn(duel: Duel, batch: number, posed: number): Entry[] {
  const { mode, problem, attempts } = duel.report;
  if (mode !== 'solve' || !problem) return [];
  const origin = originOf(duel, 'solver', batch);
  return attempts.flatMap(({ answer }) => (answer ? { item: { problem }, answer, origin, posed } : []));
}

function originOf({ seats, report }: Duel, role: string, batch: number): Origin {
  const { labelSource = 'none', isModelLabelled } = report;
  return {
    author: seats.find((seat) => seat.role === role)?.agent ?? '',
    labelSource,
    batch,
    isModelLabelled,
  };
}

/** The first of any duplicates, and of all those the newest that a pool has room for. */
function unique(entries: readonly Entry[]): Entry[] {
  const seen = new Set<string>();
  return entries
    .filter(({ item: { problem }, answer }) => {
      const text = gistOf([problem.text, ...(problem.choices ?? []), answer].join('|'));
      return !seen.has(text) && seen.add(text);
    })
    .slice(-MAX_ENTRIES);
}
