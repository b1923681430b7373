import { at, distinct, range } from '../../games/core/lists';
import { compareText, increase, sortedEntries } from './collections';
import { type Comparison, type GameEvidence, PRODUCT_WIDTH, type Verdict, VERDICTS } from './evidence';
import { add, PairSums, placesIn, sortedBy } from './pair-sums';
import type { Term } from './terms';

/** What may be left of a weight that was added and taken back. */
const ROUNDING = 1e-9;

/**
 * One game's comparisons, summed per ordered pair and verdict (a cell), with what the sandwich needs of clusters.
 * Players and cells are numbered as they arrive and kept in columns, because a server has to sum up 100,000
 * cells between two moves.
 */
export class Counts {
  private readonly players = new Map<string, number>();
  private readonly clusters: number[] = [];
  /** Made when asked for, and kept until the next change. */
  private namedClusters: Map<string, number> | undefined;
  /** Weights, by the first player and by a number that joins the second player and the verdict. */
  private readonly cells = new PairSums();
  /** For two cells, the sum over clusters of the product of their weights. */
  private readonly products = new PairSums();
  /** Likewise for a cell and itself. */
  private readonly squares: number[] = [];

  /** Adds independent clusters of one comparison each. */
  addIndependent(comparison: Comparison, times: number): void {
    const cell = this.cellOf(comparison);
    add(this.cells.sums, cell, times * comparison.weight);
    add(this.squares, cell, times * comparison.weight ** 2);
    this.addClusters(comparison.first, times);
    this.addClusters(comparison.second, times);
  }

  /** Changes what a cluster holds, or each of several that are alike. A new cluster held nothing before. */
  replaceCluster(before: readonly Comparison[], after: readonly Comparison[], times = 1): void {
    const weights = this.weights(before);
    const targets = this.weights(after);
    for (const cell of distinct([...weights.keys(), ...targets.keys()])) {
      const from = weights.get(cell) ?? 0;
      const to = targets.get(cell) ?? 0;
      if (from === to) continue;
      add(this.cells.sums, cell, times * (to - from));
      add(this.squares, cell, times * (to ** 2 - from ** 2));
      for (const [other, weight] of weights) {
        if (other !== cell) this.addProduct(cell, other, times * (to - from) * weight);
      }
      weights.set(cell, to);
    }
    for (const name of namesIn(before)) this.addClusters(name, -times);
    for (const name of namesIn(after)) this.addClusters(name, times);
  }

  *terms(): Generator<Term> {
    const names = [...this.players.keys()];
    const labelsOf = (cell: number): string[] => {
      const right = at(this.cells.rights, cell);
      return [
        at(names, at(this.cells.lefts, cell)),
        at(names, secondOf(right)),
        at(VERDICTS, verdictIn(right)),
      ];
    };
    for (const [name, clusters] of this.clustersByPlayer) yield [['clusters', name], [clusters]];
    for (const [cell, weight] of this.cells.sums.entries()) {
      yield [
        ['cell', ...labelsOf(cell)],
        [weight, at(this.squares, cell)],
      ];
    }
    const { lefts, rights, sums } = this.products;
    for (const [pair, product] of sums.entries()) {
      yield [['product', ...labelsOf(at(lefts, pair)), ...labelsOf(at(rights, pair))], [product]];
    }
  }

  absorb([[type, ...labels], [amount = 0, square = 0]]: Term): void {
    if (type === 'clusters') return this.addClusters(at(labels, 0), amount);
    const cellAt = (start: number): number =>
      this.cellOf({
        first: at(labels, start),
        second: at(labels, start + 1),
        verdict: at(labels, start + 2) as Verdict,
      });
    const cell = cellAt(0);
    if (type === 'product') return this.addProduct(cell, cellAt(3), amount);
    add(this.cells.sums, cell, amount);
    add(this.squares, cell, square);
  }

  /** In how many clusters each player was compared. */
  get clustersByPlayer(): ReadonlyMap<string, number> {
    this.namedClusters ??= new Map([...this.players].map(([name, id]) => [name, at(this.clusters, id)]));
    return this.namedClusters;
  }

  /** As the whole of a game's evidence, where nothing is known of the players but their comparisons. */
  evidence(game: string): GameEvidence {
    const players = sortedEntries(this.clustersByPlayer).map(([name, clusters]) => ({
      name,
      matches: clusters,
      clusters,
    }));
    return { game, kind: 'zero-sum', players, ...this.summary(), scorelines: [] };
  }

  /** Sorted, so that the order of arrival leaves no trace. */
  summary(): Pick<GameEvidence, 'comparisons' | 'products' | 'clustered'> {
    const names = [...this.players.keys()];
    const byName = range(names.length).sort((a, b) => compareText(at(names, a), at(names, b)));
    const places = placesIn(byName, names.length);
    const { lefts, rights, sums } = this.cells;
    const cells = sortedBy(
      this.cells.above(ROUNDING),
      new Int32Array(lefts).map((first) => places[first] ?? 0),
      new Int32Array(rights).map((right) => join(places[secondOf(right)] ?? 0, verdictIn(right))),
    );
    const comparisons: Comparison[] = [];
    let isFractional = false;
    for (const cell of cells) {
      const right = rights[cell] ?? 0;
      const weight = sums[cell] ?? 0;
      const first = at(names, lefts[cell] ?? 0);
      comparisons.push({
        first,
        second: at(names, secondOf(right)),
        verdict: at(VERDICTS, verdictIn(right)),
        weight,
      });
      isFractional ||= Math.abs(weight - (this.squares[cell] ?? 0)) > ROUNDING;
    }
    const products = this.productsOf(cells);
    return {
      comparisons,
      products,
      clustered: isFractional || products.length > cells.length * PRODUCT_WIDTH,
    };
  }

  private productsOf(cells: Int32Array): Float64Array {
    const places = placesIn(cells, this.cells.sums.length);
    const { lefts, rights, sums } = this.products;
    const ones = new Int32Array(lefts).map((cell) => places[cell] ?? -1);
    const others = new Int32Array(rights).map((cell) => places[cell] ?? -1);
    const lows = ones.map((one, pair) => Math.min(one, others[pair] ?? -1));
    const highs = ones.map((one, pair) => Math.max(one, others[pair] ?? -1));
    const pairs = this.products.above(ROUNDING).filter((pair) => lows[pair] !== -1);

    const products = new Float64Array((cells.length + pairs.length) * PRODUCT_WIDTH);
    let end = 0;
    const append = (low = 0, high = 0, product = 0): void => {
      products[end++] = low;
      products[end++] = high;
      products[end++] = product;
    };
    cells.forEach((cell, place) => append(place, place, this.squares[cell]));
    sortedBy(pairs, lows, highs).forEach((pair) => append(lows[pair], highs[pair], sums[pair]));
    return products;
  }

  private weights(comparisons: readonly Comparison[]): Map<number, number> {
    const weights = new Map<number, number>();
    for (const comparison of comparisons) increase(weights, this.cellOf(comparison), comparison.weight);
    return weights;
  }

  private addProduct(one: number, other: number, amount: number): void {
    add(this.products.sums, this.products.indexOf(Math.min(one, other), Math.max(one, other)), amount);
  }

  private addClusters(name: string, count: number): void {
    add(this.clusters, this.idOf(name), count);
    this.namedClusters = undefined;
  }

  private cellOf({ first, second, verdict }: Omit<Comparison, 'weight'>): number {
    const cell = this.cells.indexOf(this.idOf(first), join(this.idOf(second), VERDICTS.indexOf(verdict)));
    if (cell === this.squares.length) this.squares.push(0);
    return cell;
  }

  private idOf(name: string): number {
    let id = this.players.get(name);
    if (id === undefined) this.players.set(name, (id = this.clusters.push(0) - 1));
    return id;
  }
}

const join = (second: number, verdict: number): number => second * VERDICTS.length + verdict;
const secondOf = (joined: number): number => Math.floor(joined / VERDICTS.length);
const verdictIn = (joined: number): number => joined % VERDICTS.length;

function namesIn(comparisons: readonly Comparison[]): string[] {
  return distinct(comparisons.flatMap(({ first, second }) => [first, second]));
}
