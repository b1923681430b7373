import { z } from 'zod';
import { between } from '../core/chance';
import { defineGame, HEAD_TO_HEAD, type Rules } from '../core/game';
import { levelOption, type Level } from '../core/levels';
import { range } from '../core/lists';
import { overrideOption } from '../core/spec';
import { allActions } from './cube';
import { drawParticles, drawProbes } from './drawing';
import { MAX_TILED_DIM } from './map';
import * as placing from './particles';
import * as probing from './probes';
import {
  describeParticles,
  describeProbes,
  NOTATION,
  particlesProse,
  probesProse,
  whyNoParticle,
  whyNoPoint,
} from './text';

const DIMS = { easy: [3, 7], intermediate: [8, 12] } as const;
/** By the Singleton bound, a game then has at most 128 moves. */
const MAX_SLACK = 6;
const SIZES = { easy: { dim: 5, count: 4, dist: 2 }, intermediate: { dim: 6, count: 4, dist: 3 } };

/** The least and the most. */
function dimsOf({ level, dim }: { level: Level; dim?: number }): readonly [number, number] {
  return dim === undefined ? DIMS[level] : [dim, dim];
}

const particles = defineGame({
  id: 'exclusivity-particles',
  title: 'Exclusivity Particles',
  summary: 'Take turns to place particles far apart on a hypercube, until one seat has no room.',
  group: 'Two-player puzzles',
  version: 1,
  options: z
    .object({
      level: levelOption,
      dim: overrideOption('Bits in a point: drawn from 3 to 7 if easy, 8 to 12 if intermediate.', {
        min: 2,
        max: 12,
      }),
      dist: overrideOption('The least distance between particles: half of dim, rounded up.', {
        min: 2,
        max: 12,
      }),
    })
    .refine(
      ({ dist, ...rest }) =>
        dist === undefined || dimsOf(rest).every((dim) => dist <= dim && dim - dist <= MAX_SLACK),
      {
        path: ['dist'],
        error: `must be from dim - ${MAX_SLACK} to dim, for every dim that can be drawn; set dim too`,
      },
    )
    .overwrite(({ dist, ...rest }) =>
      rest.dim && dist === placing.setup(rest.dim).dist ? rest : { ...rest, dist },
    ),
  rules(options): Rules<placing.ParticlesState, placing.ParticlesView> {
    const [least, most] = dimsOf(options);
    return {
      ...HEAD_TO_HEAD,
      information: 'perfect',
      prose: particlesProse([least, most], options.dist),
      notation: NOTATION,
      actions: range(most + 1)
        .slice(least)
        .flatMap(allActions),
      setup: (chance) => placing.setup(options.dim ?? between(least, most, chance), options.dist),
      toAct: placing.toAct,
      apply: placing.apply,
      outcome: placing.outcome,
      view: placing.view,
      legalActions: placing.legalActions,
      describe: describeParticles,
      draw: drawParticles,
      whyIllegal: whyNoParticle,
      sampleState: placing.sampleState,
    };
  },
});

function sizesOf({ level, dim, count, dist }: Partial<probing.Sizes> & { level: Level }): probing.Sizes {
  const preset = SIZES[level];
  return { dim: dim ?? preset.dim, count: count ?? preset.count, dist: dist ?? preset.dist };
}

const probes = defineGame({
  id: 'exclusivity-probes',
  title: 'Exclusivity Probes',
  summary: 'Find particles that keep their distance on a hypercube, in as few probes as you can.',
  group: 'Logic puzzles',
  version: 1,
  options: z
    .object({
      level: levelOption,
      dim: overrideOption('Bits in a point: 5 if easy, 6 if intermediate.', { min: 2, max: MAX_TILED_DIM }),
      count: overrideOption('Hidden particles: 4 at either level.', { min: 1, max: 6 }),
      dist: overrideOption('The least distance between particles: 2 if easy, 3 if intermediate.', {
        min: 1,
        max: 6,
      }),
    })
    .refine((options) => probing.isRoomy(sizesOf(options)), {
      error: 'the particles have too little room; lower count or dist, or raise dim',
      // A trial of sizes that are out of bounds could take any time.
      when: ({ issues }) => issues.length === 0,
    })
    .overwrite(({ level, ...sizes }) => {
      const preset: Record<string, number> = SIZES[level];
      return {
        level,
        ...Object.fromEntries(Object.entries(sizes).filter(([key, size]) => size !== preset[key])),
      };
    }),
  rules(options): Rules<probing.ProbesState, probing.ProbesView> {
    const sizes = sizesOf(options);
    const actions = allActions(sizes.dim);
    return {
      seats: 1,
      kind: 'solo',
      information: 'hidden',
      minReturn: probing.failureOf(sizes),
      maxReturn: -sizes.count,
      prose: probesProse(sizes),
      notation: NOTATION,
      actions,
      setup: (chance) => probing.setup(sizes, chance),
      toAct: probing.toAct,
      apply: probing.apply,
      outcome: probing.outcome,
      view: probing.view,
      legalActions: (seen) => (probing.isToAct(seen) ? actions : []),
      describe: describeProbes,
      draw: drawProbes,
      whyIllegal: whyNoPoint,
      sampleState: probing.sampleState,
      redeal: probing.redeal,
    };
  },
});

export const hypercubeGames = [particles, probes];
