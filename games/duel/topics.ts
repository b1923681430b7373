import type { Domain } from './types';

export const TOPICS: Readonly<Record<Domain, readonly string[]>> = {
  math: ['arithmetic', 'algebra', 'counting', 'geometry', 'number theory', 'probability', 'sequences'],
  code: ['arithmetic', 'arrays', 'bit operations', 'closures', 'loops', 'recursion', 'strings'],
};
