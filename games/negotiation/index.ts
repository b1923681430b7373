import { z } from 'zod';
import { defineGame, HEAD_TO_HEAD, type Rules } from '../core/game';
import { integerOption } from '../core/spec';
import { legalActions } from './actions';
import { draw } from './drawing';
import { RESOURCES } from './goods';
import { apply, outcome, redeal, setup, toAct, view, type State, type View } from './rules';
import { describe, prose, transcript } from './text';

/** After the negotiation game in SPIRAL. */
export const negotiation = defineGame({
  id: 'negotiation',
  title: 'Negotiation',
  summary: 'Trade goods that each side values in secret, and gain more than the other does.',
  group: 'Talk',
  version: 1,
  options: z.object({
    resources: integerOption('Kinds of goods to trade.', { min: 5, max: RESOURCES.length, byDefault: 5 }),
  }),
  rules: ({ resources }): Rules<State, View> => ({
    ...HEAD_TO_HEAD,
    information: 'hidden',
    prose: prose(resources),
    setup: (chance) => setup(resources, chance),
    toAct,
    apply,
    outcome,
    view,
    redeal,
    legalActions,
    describe,
    draw,
    transcript,
  }),
});
