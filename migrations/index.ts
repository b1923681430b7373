import { CreateArena1797811200000 } from './1797811200000-create-arena';

/** Oldest first. A released migration is never edited: add another. */
export const migrations = [CreateArena1797811200000];
