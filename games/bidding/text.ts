import { at } from '../core/lists';
import { actorOf, progress } from '../core/sealed';
import { leaderOf, SEATS } from '../core/two-seats';
import { counted, youAre } from '../core/words';
import { outcome, priceOf, VALUES, type Auction, type Options, type View } from './rules';

export function prose({ pricing, funds, items }: Options): string {
  return `Two seats bid for ${counted(items, 'item')}, one item a round, in the order listed. An \
item is worth from ${VALUES.min} to ${VALUES.max} points, and both seats see every value from the start. Each seat \
starts with funds of ${funds}.

In a round both seats bid in secret, from 0 to all the funds they have left. The higher bidder takes the item and \
pays ${pricing === 'own' ? 'its own bid' : 'the lower bid, not its own'}; the other pays nothing. If the bids are \
equal, the item is discarded and nobody pays. Both bids are then shown.

After the last round the seat whose items are worth more points gets +1, and the other -1. Equal totals give both 0. \
Unspent funds are worth nothing.

An action is your bid as a whole number, such as ${Math.ceil(funds * 0.4)}.`;
}

export function describe(view: View): string {
  const { viewer, auction } = view;
  return [
    ...youAre(viewer),
    ...auction.values.map((value, item) => `Item ${item + 1}, worth ${value}: ${fateOf(auction, item)}.`),
    ...SEATS.map(
      (seat) =>
        `Seat ${seat} has ${at(auction.totals, seat)} points and funds of ${at(auction.funds, seat)}.`,
    ),
    outcome(view)?.reason ?? progress(view, (bid) => `a bid of ${bid}`).join(' '),
  ].join('\n');
}

function fateOf({ pricing, bids }: Auction, item: number): string {
  const round = bids[item];
  if (!round) return item === bids.length ? 'on sale now' : 'still to come';
  const winner = leaderOf(round);
  const result =
    winner === undefined ? 'it was discarded' : `Seat ${winner} took it for ${priceOf(pricing, round)}`;
  return `Seat 0 bid ${at(round, 0)} and Seat 1 bid ${at(round, 1)}, so ${result}`;
}

export function whyIllegal(view: View): string | undefined {
  const seat = actorOf(view);
  if (seat === undefined) return undefined;
  return `A bid is a whole number from 0 to your funds of ${at(view.auction.funds, seat)}, in plain digits.`;
}
