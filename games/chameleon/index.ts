import { z } from 'zod';
import { defineGame, type Rules } from '../core/game';
import { choiceOption, integerOption } from '../core/spec';
import { legalActions, whyIllegal } from './actions';
import { draw } from './drawing';
import { pairs, type Pair } from './pair';
import { apply, cast, outcome, setup, toAct, type State } from './rules';
import { describe, prose } from './text';
import { redeal, view, type View } from './view';

/** Chameleon, after the game of that name in GameInstruct. */
export const chameleon = defineGame({
  id: 'chameleon',
  title: 'Chameleon',
  summary: 'Describe a secret word, then vote for the player whose word is different.',
  group: 'Talk',
  version: 1,
  options: z.object({
    players: integerOption('Seats at the table.', { min: 3, max: 8, byDefault: 3 }),
    rounds: integerOption('Rounds of talk before the vote.', { min: 1, max: 5, byDefault: 2 }),
    told: choiceOption('Whether each seat is told its role.', ['on', 'off']),
  }),
  rules: (options): Rules<State, View, Pair> => ({
    seats: options.players,
    kind: 'teams',
    information: 'secret-roles',
    minReturn: -1,
    maxReturn: 1,
    prose: prose(options),
    instances: pairs,
    setup: (chance, pair) => setup(options, chance, pair),
    toAct: (state) => toAct(options, state),
    apply: (state, seat, action) => apply(options, state, seat, action),
    outcome: (state) => outcome(options, state),
    view: (state, viewer) => view(options, state, viewer),
    redeal: (state, viewer, chance) => redeal(options, state, viewer, chance),
    cast,
    legalActions,
    whyIllegal,
    describe,
    draw,
    transcript: ({ talk }) => talk,
  }),
});
