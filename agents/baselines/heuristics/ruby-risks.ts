import { at } from '../../../games/core/lists';
import { fittingSplits, payment, type View } from '../../../games/ruby-risks/rules';
import { NumberSearch } from '../../solvers/number-search';
import { searching } from '../rule-of-thumb';

const PLAYOUTS = 2000;
/** In units of the rubies in an average box. */
const EXPLORATION = 1;

/** Monte Carlo tree search over the splits that fit the payments so far, at both levels. */
export const rubyRisksHeuristic = searching(() => ({ view, chance }) => {
  const seen = view as View;
  const drawSplit = fittingSplits(seen);
  const search = new NumberSearch((EXPLORATION * seen.total) / seen.boxes, chance);
  for (let done = 0; done < PLAYOUTS; done++) playOut(seen, drawSplit(chance), search);
  return { action: String(search.best(0, '')) };
});

/** Adds one request to the tree. Beyond it, asks each box for the average. */
function playOut({ boxes, total, requests }: View, split: readonly number[], search: NumberSearch): void {
  let [situation, score, isInTree] = ['', 0, true];
  for (let box = requests.length; box < boxes; box++) {
    const wasKnown: boolean = isInTree && search.knows(0, situation);
    const asked = isInTree ? search.choose(0, situation, total) : Math.floor(total / boxes);
    const paid = payment(asked, at(split, box));
    score += paid;
    isInTree = wasKnown;
    if (isInTree) situation += `${asked}:${paid} `;
  }
  search.learn([score]);
}
