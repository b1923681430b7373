import type { Match } from '../../games/core/match';
import type { Description } from '../training/judges/word-odds';
import { chameleonDescriptions } from './heuristics/chameleon/descriptions';

const DESCRIPTIONS: Readonly<Record<string, (match: Match) => Description[]>> = {
  chameleon: chameleonDescriptions,
};

/** The moves that `gameinstruct` scores. Most games have none. */
export function descriptionsIn(match: Match): Description[] {
  return DESCRIPTIONS[match.setup.game.definition.id]?.(match) ?? [];
}
