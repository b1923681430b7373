import { z } from 'zod';
import { between, type Chance } from '../core/chance';
import { defineGame, HEAD_TO_HEAD, type Rules } from '../core/game';
import { levelOption } from '../core/levels';
import { upTo } from '../core/lists';
import { integerOption, overrideOption } from '../core/spec';
import { draw } from './drawing';
import { dealEqualHands, TOP_CARD } from './hands';
import { actionOf, apply, outcome, playsFrom, setup, toAct, type State } from './rules';
import { describe, hiddenDeal, openDeal, prose, whyIllegal } from './text';
import { legalActions, redeal, sampleState, view, type View } from './view';

const HAND_SIZES = { easy: [5, 8], intermediate: [9, 11] } as const;

const withOpenHands = defineGame({
  id: 'beat-or-bomb-det',
  title: 'Beat or Bomb',
  summary: 'Both spend a card at once, from equal open hands: compete for the two, or fold.',
  group: 'Two-player puzzles',
  version: 1,
  options: z.object({
    level: levelOption,
    cards: integerOption('Cards in each hand, at either level.', {
      min: 2,
      max: TOP_CARD,
      byDefault: TOP_CARD,
    }),
  }),
  rules: ({ cards }) => rulesOf(openDeal(cards), cards, () => setup([upTo(cards), upTo(cards)], true)),
});

const withHiddenHands = defineGame({
  id: 'beat-or-bomb-sto',
  title: 'Beat or Bomb (hidden hands)',
  summary: 'Both spend a card at once, from hidden hands of equal sum: compete for the two, or fold.',
  group: 'Two-player puzzles',
  version: 1,
  options: z.object({
    level: levelOption,
    // No two hands of 1 card, or of 12, have the same sum.
    cards: overrideOption('Cards in each hand. By level, 5 to 8 or 9 to 11.', { min: 2, max: 11 }),
  }),
  rules({ level, cards }) {
    const [fewest, most] = cards === undefined ? HAND_SIZES[level] : [cards, cards];
    return rulesOf(hiddenDeal(fewest, most), TOP_CARD, (chance) =>
      setup(dealEqualHands(between(fewest, most, chance), chance), false),
    );
  },
});

/** The two card games of PuzzlePlex. */
export const beatOrBombGames = [withOpenHands, withHiddenHands];

function rulesOf(dealProse: string, topCard: number, deal: (chance: Chance) => State): Rules<State, View> {
  return {
    ...HEAD_TO_HEAD,
    information: 'hidden',
    prose: prose(dealProse),
    notation: /^(compete|fold) \d+$/,
    actions: playsFrom(upTo(topCard)).map(actionOf),
    setup: deal,
    toAct,
    apply,
    outcome,
    view,
    legalActions,
    whyIllegal,
    describe,
    draw,
    redeal,
    sampleState,
  };
}
