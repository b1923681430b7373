import { loadGame } from '../../games/catalogue';
import { duel } from '../../games/duel';
import { duelRegimen } from './duels';
import type { Regimen } from './regimen';

/** That of the first of these games to have one. */
export function regimenOf(specs: readonly string[]): Regimen | undefined {
  return specs.map(loadGame).flatMap((game) => (game.definition === duel && duelRegimen(game)) || [])[0];
}
