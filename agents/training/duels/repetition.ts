import { pairwiseBleu } from '../../../games/core/bleu';
import { at, range } from '../../../games/core/lists';

const MERGE_BELOW = 0.5;
/** The work grows with the square of this. R-Zero's poser trains on 128 groups of 4 at a time. */
const MAX_COMPARED = 512;

/**
 * R-Zero's repetition penalty: for each text, the share of the texts that are in its cluster. A list that is too long
 * to compare whole is cut into even runs, each of which stands alone.
 */
export function repetition(texts: readonly string[]): number[] {
  const runs = Math.ceil(texts.length / MAX_COMPARED);
  const start = (run: number): number => Math.round((run * texts.length) / runs);
  return range(runs).flatMap((run) => sharesIn(texts.slice(start(run), start(run + 1))));
}

/** Clusters merge by average linkage on 1 - BLEU, the earlier text being the candidate. Ties go to the lowest indices. */
function sharesIn(texts: readonly string[]): number[] {
  // Between each two clusters, named by their first members: the sum over the pairs of their members.
  const totals = texts.map(() => Array<number>(texts.length).fill(0));
  const setTotal = (one: number, other: number, total: number): void => {
    at(totals, one)[other] = at(totals, other)[one] = total;
  };
  for (const [later, scores] of pairwiseBleu(texts).entries())
    for (const [earlier, score] of scores.entries()) setTotal(earlier, later, 1 - score);

  const clusters = range(texts.length).map((index) => [index]);
  for (let pair; (pair = nearestPair(clusters, totals));) {
    const [kept, merged] = pair;
    const [from, to] = [at(merged, 0), at(kept, 0)];
    for (const other of range(texts.length))
      setTotal(to, other, at(at(totals, to), other) + at(at(totals, from), other));
    kept.push(...merged);
    clusters.splice(clusters.indexOf(merged), 1);
  }
  const shares = texts.map(() => 0);
  for (const members of clusters)
    for (const member of members) shares[member] = members.length / texts.length;
  return shares;
}

type Cluster = number[];

function nearestPair(
  clusters: readonly Cluster[],
  totals: readonly number[][],
): [Cluster, Cluster] | undefined {
  let least = MERGE_BELOW;
  let pair: [Cluster, Cluster] | undefined;
  for (const [place, one] of clusters.entries()) {
    const row = at(totals, at(one, 0));
    for (const other of clusters.slice(place + 1)) {
      const distance = at(row, at(other, 0)) / (one.length * other.length);
      if (distance < least) [least, pair] = [distance, [one, other]];
    }
  }
  return pair;
}
