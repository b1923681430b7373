import { z } from 'zod';
import { defineGame, type Rules } from '../core/game';
import { draw } from './drawing';
import { apply, legalActions, outcome, redeal, sampleState, setup, toAct, view } from './rules';
import type { KuhnState, KuhnView } from './rules';
import { describe, prose, whyIllegal } from './text';

export const kuhnPoker = defineGame({
  id: 'kuhn-poker',
  title: 'Kuhn poker',
  summary: 'Three cards and one bet: the smallest poker in which bluffing pays.',
  group: 'Cards',
  version: 1,
  options: z.object({}),
  rules: (): Rules<KuhnState, KuhnView> => ({
    seats: 2,
    kind: 'zero-sum',
    information: 'hidden',
    minReturn: -2,
    maxReturn: 2,
    forStakes: true,
    prose,
    setup,
    toAct,
    apply,
    outcome,
    view,
    legalActions,
    describe,
    draw,
    whyIllegal,
    sampleState,
    redeal,
  }),
});
