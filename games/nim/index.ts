import { z } from 'zod';
import { defineGame, HEAD_TO_HEAD, type GameDefinition, type Rules } from '../core/game';
import { levelOption, type Level } from '../core/levels';
import { integerOption, overrideOption } from '../core/spec';
import { draw } from './drawing';
import { allActions, apply, legalActions, outcome, sampleState, setup, toAct, view } from './rules';
import type { NimState, NimView, Settings, Variant } from './rules';
import { describe, notationOf, prose, whyIllegal } from './text';

const SMALL_PILES = { easy: [15, 25], intermediate: [30, 50] } as const;
const PILES: Record<Variant, Record<Level, Settings['stones']>> = {
  card: { easy: [20, 40], intermediate: [40, 80] },
  shared: SMALL_PILES,
  expanding: SMALL_PILES,
};

type Options = { level: Level; stones?: number; cards?: number; resets?: number };

/** `maxStones` keeps exact search quick, and a row of cards wide enough to tap. */
function member(
  variant: Variant,
  { title, summary, maxStones }: { title: string; summary: string; maxStones: number },
  own: { cards: z.ZodType<number | undefined> } | { resets: z.ZodType<number> },
): GameDefinition {
  const { easy, intermediate } = PILES[variant];
  const stones = overrideOption(
    `Stones in the pile. Left out, ${easy.join(' to ')} when easy and ${intermediate.join(' to ')} when intermediate.`,
    { min: 1, max: maxStones },
  );
  return defineGame({
    id: `${variant}-nim`,
    title,
    summary,
    group: 'Two-player puzzles',
    version: 1,
    options: z.object({ level: levelOption, stones, ...own }),
    rules: (options) => rulesOf(variant, options),
  });
}

function rulesOf(variant: Variant, { level, stones, cards, resets }: Options): Rules<NimState, NimView> {
  const settings: Settings = {
    variant,
    stones: stones ? [stones, stones] : PILES[variant][level],
    cards,
    resets,
  };
  return {
    ...HEAD_TO_HEAD,
    information: 'perfect',
    prose: prose(settings),
    notation: notationOf(settings),
    actions: allActions(settings),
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
  };
}

export const nimGames = [
  member(
    'card',
    { title: 'Card Nim', summary: 'Spend cards from your hand to take the last stone.', maxStones: 80 },
    {
      cards: overrideOption(
        'Cards in each hand. Left out, the fewest with which both hands add up to the pile or more, plus 0 or 1.',
        { min: 1, max: 10 },
      ),
    },
  ),
  member(
    'shared',
    { title: 'Shared Nim', summary: 'Spend cards from a common pool to take the last stone.', maxStones: 60 },
    {
      cards: overrideOption(
        'Cards in the pool. Left out, the fewest that add up to more than the pile, plus 0 or 1.',
        { min: 1, max: 12 },
      ),
    },
  ),
  member(
    'expanding',
    {
      title: 'Expanding Nim',
      summary: 'Take the last stone, under a limit that grows with the takes.',
      maxStones: 70,
    },
    { resets: integerOption('Resets for each seat.', { min: 0, max: 4, byDefault: 1 }) },
  ),
];
