import { anyBid, itemsLeft, sell, type Auction, type View } from '../../../games/bidding/rules';
import type { Chance } from '../../../games/core/chance';
import { at } from '../../../games/core/lists';
import { leaderOf, SEATS } from '../../../games/core/two-seats';
import { NumberSearch } from '../../solvers/number-search';
import { searching } from '../rule-of-thumb';

const PLAYOUTS = { easy: 200, intermediate: 2000 };
const EXPLORATION = 0.7;

/** Monte Carlo tree search. Unspent funds are worthless, so the last item gets them all, in playouts too. */
export const biddingHeuristic = searching((_, level) => ({ seat, view, chance }) => {
  const { auction } = view as View;
  if (itemsLeft(auction) === 1) return { action: String(at(auction.funds, seat)) };
  const search = new NumberSearch(EXPLORATION, chance);
  for (let done = 0; done < PLAYOUTS[level]; done++) playOut(auction, search, chance);
  return { action: String(search.best(seat, situationOf(auction))) };
});

/** Adds one round to the tree, and bids at random beyond it. */
function playOut(from: Auction, search: NumberSearch, chance: Chance): void {
  let auction = from;
  for (let isInTree = true; isInTree && itemsLeft(auction) > 1;) {
    const situation = situationOf(auction);
    isInTree = search.knows(0, situation);
    auction = sell(
      auction,
      auction.funds.map((funds, seat) => search.choose(seat, situation, funds)),
    );
  }
  while (itemsLeft(auction) > 1)
    auction = sell(
      auction,
      SEATS.map((seat) => anyBid(auction, seat, chance)),
    );
  const winner = leaderOf(sell(auction, auction.funds).totals);
  search.learn(winner === undefined ? [0.5, 0.5] : [1 - winner, winner]);
}

function situationOf({ bids, funds, totals }: Auction): string {
  return `${bids.length} ${at(funds, 0)} ${at(funds, 1)} ${at(totals, 0) - at(totals, 1)}`;
}
