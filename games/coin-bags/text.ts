import { quote } from '../core/errors';
import type { Action } from '../core/game';
import { counted, youAre } from '../core/words';
import { drawnFrom, outcome, scoresOf, toAct, type BagsView, type Settings } from './rules';

export function prose({ seats, minBags, maxBags, maxCoins, maxValue, picks }: Settings): string {
  const bags = minBags === maxBags ? minBags : `${minBags} to ${maxBags}`;
  const length = picks === undefined ? 'the stated number of draws' : counted(picks, 'draw');
  const goal =
    seats === 1
      ? `The game ends after ${length}. Your score is the sum of the coins that you drew, and higher is better.`
      : `Two seats draw in turn, Seat 0 first, and the game ends after ${length} by the two together. The seat \
whose coins have the higher sum wins +1, and the other gets -1. Equal sums give both 0.`;
  return `There are ${bags} bags, numbered from 0. Each starts with at least 1 coin and at most ${maxCoins}, and a \
coin is worth from 1 to ${maxValue}. The contents of all the bags are announced, but the bags are shuffled: you are \
not told which contents are in which bag.

A draw takes one coin at random from a chosen bag that is not empty, and the coin is not put back. Every draw is \
seen, and so is which bags are empty.

${goal}

An action is the number of a bag, such as 1.`;
}

export function describe(view: BagsView): string {
  const { viewer, seats, contents, draws, isEmpty, left } = view;
  const bags = isEmpty.map((isOut, bag) => {
    const rest = isOut ? ' It is empty.' : left ? ` Still to come: ${left[bag]?.join(', ')}.` : '';
    return `Bag ${bag} has given ${drawnFrom(view, bag).join(', ') || 'nothing yet'}.${rest}`;
  });
  const last = draws.at(-1);
  return [
    ...(seats > 1 ? youAre(viewer) : []),
    'The contents at the start, sorted, which says nothing of bag numbers:',
    contents.map((coins) => `{${coins.join(', ')}}`).join(' '),
    ...bags,
    ...(last ? [`The last draw was a coin worth ${last.coin} from bag ${last.bag}.`] : []),
    status(view),
  ].join('\n');
}

export function status(view: BagsView): string {
  const [first, second] = scoresOf(view);
  const standing =
    second === undefined
      ? `The score is ${first}.`
      : `Seat 0 has ${first} and Seat 1 has ${second}. Seat ${toAct(view)[0]} is to draw.`;
  return (
    outcome(view)?.reason ?? `${standing} Draws left: ${view.picks - view.draws.length} of ${view.picks}.`
  );
}

export function whyIllegal({ isEmpty }: BagsView, action: Action): string {
  return /^\d+$/.test(action) && isEmpty[Number(action)]
    ? `Bag ${Number(action)} is empty.`
    : `There is no bag ${quote(action)}: write a number from 0 to ${isEmpty.length - 1}.`;
}
