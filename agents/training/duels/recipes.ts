import type { PresetName, Report } from '../../../games/duel/types';
import type { Played } from '../regimen';

export type Duel = Played<Report>;

/** What a preset does outside its matches. */
interface Recipe {
  /** Matches from one input, for each mode that a batch draws. The solvers of one match are a group already. */
  readonly groups: { readonly pose: number; readonly solve?: number; readonly judge?: number };
  /** `group` and `role` standardise within those. `centred` only takes away the group's mean. */
  readonly advantage: 'group' | 'role' | 'centred';
  /** What a batch's admitted problems do to the pool. */
  readonly pool: 'window' | 'grow' | 'replace' | 'none';
}

export const RECIPES: Readonly<Record<PresetName, Recipe>> = {
  setter: { groups: { pose: 2, solve: 2 }, advantage: 'group', pool: 'window' },
  quad: { groups: { pose: 1, solve: 1 }, advantage: 'role', pool: 'grow' },
  rzero: { groups: { pose: 4, solve: 1 }, advantage: 'group', pool: 'replace' },
  mae: { groups: { pose: 1, solve: 1, judge: 1 }, advantage: 'role', pool: 'grow' },
  spice: { groups: { pose: 8 }, advantage: 'centred', pool: 'none' },
};
