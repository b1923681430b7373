import { z } from 'zod';
import { defineGame, HEAD_TO_HEAD, type GameDefinition, type Rules } from '../core/game';
import { levelOption, type Level } from '../core/levels';
import { range } from '../core/lists';
import { integerOption, overrideOption } from '../core/spec';
import { sampleState } from './beliefs';
import { draw } from './drawing';
import { apply, legalActions, outcome, scoresOf, setup, SOLO_SHARE, toAct, view } from './rules';
import type { BagsState, BagsView, Settings } from './rules';
import { describe, prose, whyIllegal } from './text';

const MAX_COINS = 10;

interface Member extends Pick<GameDefinition, 'id' | 'title' | 'summary' | 'group'> {
  readonly seats: number;
  /** The fewest bags and the most. */
  readonly presets: Readonly<Record<Level, readonly [number, number]>>;
}

function member({ seats, presets, ...entry }: Member): GameDefinition {
  const { easy, intermediate } = presets;
  const [, mostBags] = intermediate;
  const usual =
    seats === 1 ? `${SOLO_SHARE.join(' to ')}% of the coins` : 'all coins, less one if they are odd';
  return defineGame({
    ...entry,
    version: 1,
    options: z
      .object({
        level: levelOption,
        bags: overrideOption(`Bags. By level: ${easy.join(' to ')}, or ${intermediate.join(' to ')}.`, {
          min: 2,
          max: mostBags,
        }),
        picks: overrideOption(`Draws in all; the bags get at least as many coins. Otherwise ${usual}.`, {
          min: seats,
          max: mostBags * MAX_COINS,
        }),
        maxCoins: integerOption('The most coins in a bag.', { min: 1, max: MAX_COINS, byDefault: MAX_COINS }),
        maxValue: integerOption('The most that a coin is worth.', { min: 2, max: 99, byDefault: 10 }),
      })
      .refine(({ level, bags = presets[level][1], picks = 0, maxCoins }) => picks <= bags * maxCoins, {
        path: ['picks'],
        error: 'the bags cannot hold so many coins; lower it, or raise bags or maxCoins',
      }),
    rules({ level, bags, picks, maxCoins, maxValue }) {
      const [minBags, maxBags] = bags === undefined ? presets[level] : [bags, bags];
      return rulesOf({ seats, minBags, maxBags, picks, maxCoins, maxValue });
    },
  });
}

function rulesOf(settings: Settings): Rules<BagsState, BagsView> {
  const { seats, maxBags, maxCoins, maxValue, picks } = settings;
  const mostPicks = picks ?? Math.floor((maxBags * maxCoins * SOLO_SHARE[1]) / 100);
  return {
    ...(seats === 1
      ? { seats, kind: 'solo', minReturn: 0, maxReturn: mostPicks * maxValue, earned: scoresOf }
      : HEAD_TO_HEAD),
    information: 'hidden',
    prose: prose(settings),
    notation: /^\d+$/,
    actions: range(maxBags).map(String),
    setup: (chance) => setup(settings, chance),
    toAct,
    apply,
    outcome,
    view,
    legalActions,
    describe,
    draw,
    whyIllegal,
    sampleState,
    redeal: (state, _viewer, chance) => sampleState(view(state, 'spectator'), chance),
  };
}

export const coinBagGames = [
  member({
    id: 'max-target',
    title: 'Max Target',
    summary: 'Work out which bag is which as you draw, and collect the most in coins.',
    group: 'Optimisation puzzles',
    seats: 1,
    presets: { easy: [3, 7], intermediate: [8, 12] },
  }),
  member({
    id: 'larger-target',
    title: 'Larger Target',
    summary: 'Take turns to draw coins from shuffled bags, and end with the larger sum.',
    group: 'Two-player puzzles',
    seats: 2,
    presets: { easy: [3, 5], intermediate: [6, 8] },
  }),
];
