import { choose } from '../../../games/core/chance';
import type { Game } from '../../../games/core/game';
import type { Level } from '../../../games/core/levels';
import { at, range } from '../../../games/core/lists';
import { bitsOf, distance, openPoints } from '../../../games/hypercube/cube';
import type { ParticlesView } from '../../../games/hypercube/particles';
import { candidates, type ProbesView } from '../../../games/hypercube/probes';
import type { Policy } from '../../agent';

/** Easy takes the first open point. Intermediate takes one that leaves no reply, or else any. */
export function particlesHeuristic(_game: Game, level: Level): Policy {
  return ({ view, chance }) => {
    const seen = view as ParticlesView;
    const open = openPoints(seen, seen.particles);
    if (level === 'easy') return { action: bitsOf(seen.dim, at(open, 0)) };
    const winning = open.find((point) => open.every((reply) => distance(point, reply) < seen.dist));
    return { action: bitsOf(seen.dim, winning ?? choose(open, chance)) };
  };
}

/** Probes at random, never twice. Intermediate also skips points too close to a particle found. */
export function probesHeuristic(_game: Game, level: Level): Policy {
  return ({ view, chance }) => {
    const seen = view as ProbesView;
    const points =
      level === 'easy'
        ? range(2 ** seen.dim).filter((point) => !seen.probes.includes(point))
        : candidates(seen);
    return { action: bitsOf(seen.dim, choose(points, chance)) };
  };
}
