import { z } from 'zod';
import { defineGame, HEAD_TO_HEAD, type GameDefinition, type Rules } from '../core/game';
import { levelOption } from '../core/levels';
import { integerOption, overrideOption } from '../core/spec';
import { draw } from './drawing';
import { apply, bidsUpTo, legalActions, outcome, redeal, sampleState, setup, toAct, view } from './rules';
import type { Options, Pricing, State, View } from './rules';
import { describe, prose, whyIllegal } from './text';

const ITEMS = { easy: 3, intermediate: 5 };

/** The two auctions of PuzzlePlex. */
export const biddingGames = [
  auction('own', {
    id: 'bid-that',
    title: 'Bid That',
    summary: 'Spread your funds over sealed bids. The winner pays its own bid.',
  }),
  auction('losing', {
    id: 'bid-that-vickrey',
    title: 'Bid That (Vickrey)',
    summary: 'Spread your funds over sealed bids. The winner pays the losing bid.',
  }),
];

function auction(pricing: Pricing, names: Pick<GameDefinition, 'id' | 'title' | 'summary'>): GameDefinition {
  return defineGame({
    ...names,
    group: 'Two-player puzzles',
    version: 1,
    options: z
      .object({
        level: levelOption,
        funds: integerOption('What each seat has to spend.', { min: 1, max: 200, byDefault: 100 }),
        items: overrideOption('Items on sale. By level, 3 or 5.', { min: 1, max: 7 }),
      })
      .overwrite((options) =>
        options.items === ITEMS[options.level] ? { ...options, items: undefined } : options,
      ),
    rules: ({ level, funds, items = ITEMS[level] }) => rulesOf({ pricing, funds, items }),
  });
}

function rulesOf(options: Options): Rules<State, View> {
  return {
    ...HEAD_TO_HEAD,
    information: 'hidden',
    prose: prose(options),
    notation: /^-?\d+$/,
    actions: bidsUpTo(options.funds),
    setup: (chance) => setup(options, chance),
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
  };
}
