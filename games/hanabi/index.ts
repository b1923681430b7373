// Antoine Bauza's Hanabi, by the rules of Bard et al., "The Hanabi Challenge" (2020), under which losing the
// last life scores 0. The two small games are those of MARSHAL.
import { z } from 'zod';
import { defineGame, type Rules } from '../core/game';
import { range } from '../core/lists';
import { integerOption } from '../core/spec';
import { allCommands, writeAction } from './actions';
import { highestScore, type Variant } from './cards';
import { draw } from './drawing';
import { apply, setup, type State } from './rules';
import { redeal, sampleState } from './sampling';
import { ending, score, seatToAct } from './table';
import { describe, prose } from './text';
import { legalActions, view, whyIllegal, type View } from './view';

const FAMILY = { group: 'Cooperative', version: 1 };

export const hanabi = defineGame({
  ...FAMILY,
  id: 'hanabi',
  title: 'Hanabi',
  summary: 'Build five stacks together, seeing every hand but your own.',
  options: z.object({ players: integerOption('Seats at the table.', { min: 2, max: 5, byDefault: 2 }) }),
  rules: ({ players }) =>
    rulesOf({
      seats: players,
      suits: ['R', 'Y', 'G', 'W', 'B'],
      topRank: 5,
      handSize: players < 4 ? 5 : 4,
      hintTokens: 8,
      lives: 3,
    }),
});

export const miniHanabi = defineGame({
  ...FAMILY,
  id: 'mini-hanabi',
  title: 'Mini Hanabi',
  summary: 'Hanabi for two, with two colours, two ranks and three cards a hand.',
  options: z.object({}),
  rules: () => rulesOf({ seats: 2, suits: ['R', 'Y'], topRank: 2, handSize: 3, hintTokens: 3, lives: 3 }),
});

export const simpleHanabi = defineGame({
  ...FAMILY,
  id: 'simple-hanabi',
  title: 'Simple Hanabi',
  summary: 'Hanabi for two, with three colours, two ranks and five cards a hand.',
  options: z.object({}),
  rules: () =>
    rulesOf({ seats: 2, suits: ['R', 'Y', 'G'], topRank: 2, handSize: 5, hintTokens: 8, lives: 3 }),
});

function rulesOf(variant: Variant): Rules<State, View> {
  const earned = ({ table }: State): number[] => range(variant.seats).map(() => score(table));
  return {
    seats: variant.seats,
    kind: 'cooperative',
    information: 'hidden',
    minReturn: 0,
    maxReturn: highestScore(variant),
    prose: prose(variant),
    setup: (chance) => setup(variant, chance),
    toAct({ table }) {
      const seat = seatToAct(variant, table);
      return seat === undefined ? [] : [seat];
    },
    apply: (state, seat, action, chance) => apply(variant, state, seat, action, chance),
    outcome(state) {
      const reason = ending(variant, state.table);
      return reason === undefined ? undefined : { returns: earned(state), reason };
    },
    view: (state, viewer) => view(variant, state, viewer),
    redeal: (state, viewer, chance) => redeal(variant, state, viewer, chance),
    actions: allCommands(variant).map(writeAction),
    legalActions,
    whyIllegal,
    describe,
    draw,
    earned,
    sampleState,
  };
}
