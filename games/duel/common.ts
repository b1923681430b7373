import type { Rules } from '../core/game';
import { repliesTo } from './replies';
import { NO_REPLY } from './tags';
import type { Desk, Role } from './types';

export function isOfficial(role: Role | 'spectator'): boolean {
  return role === 'judge' || role === 'referee' || role === 'runner';
}

/** What the presets and the contest have alike. */
export const COMMON_RULES = {
  kind: 'teams',
  information: 'hidden',
  maxReturn: 1,
  isForgetful: true,
  mask: () => '(hidden)',
  legalActions: ({ task }) => (task ? repliesTo(task) : []),
  // An absent official voids the match. Its blank replies must not, or a poser could escape a loss by provoking them.
  fallback: ({ role }, isOutOfTime) => (isOfficial(role) && isOutOfTime ? undefined : NO_REPLY),
} satisfies Partial<Rules<unknown, Desk>>;
