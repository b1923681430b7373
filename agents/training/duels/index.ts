import type { Game } from '../../../games/core/game';
import type { Instance, Report } from '../../../games/duel/types';
import type { Regimen } from '../regimen';
import { labelChecks } from './audit';
import { grade } from './grades';
import { firstRound } from './lessons';
import { inMode, optionsOf } from './modes';
import { BUILT_IN, grow, stock, USER, type Pool } from './pool';
import { RECIPES } from './recipes';
import { furtherRound } from './spice';

/** None for the contest, which is played like any other game. */
export function duelRegimen(game: Game): Regimen<Pool, Report> | undefined {
  const { preset, domain } = optionsOf(game);
  if (preset === 'contest') return undefined;
  const { pool: rule } = RECIPES[preset];
  return {
    name: `${preset} ${domain}`,
    stock(pool, lists) {
      const solving = inMode(game, 'solve');
      const own = rule === 'none' ? [] : lists(solving);
      if (own) return stock(preset, pool, own as Instance[], USER);
      // Posers that work from examples need some to start with.
      const builtIn = rule === 'grow' && !pool ? solving.instances?.builtIn() : [];
      return stock(preset, pool, builtIn as Instance[], BUILT_IN);
    },
    firstRound: (sources, chance) => firstRound(game, preset, sources, chance),
    nextRound: (matches, round) => (preset === 'spice' ? furtherRound(game, matches, round) : []),
    grade: (matches, chance) => grade(preset, matches, chance),
    labelChecks,
    grow: (pool, matches, batch) => grow(preset, pool, matches, batch),
  };
}
