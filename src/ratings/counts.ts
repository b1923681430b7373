import { distinct } from '../../games/core/lists';
import { compareText, ensure, increase, sortedValues } from './collections';
import type { Comparison, GameEvidence, Product, Verdict } from './evidence';

/** What may be left of a weight that was added and taken back. */
const ROUNDING = 1e-9;

interface Cell extends Comparison {
  weight: number;
  /** The sum over clusters of its squared weight. */
  square: number;
  /** Likewise for its products with other cells. Each is kept by the older of the two. */
  products?: Map<Cell, number>;
  readonly id: number;
}

/** One game's comparisons, summed per ordered pair and verdict, with what the sandwich needs of clusters. */
export class Counts {
  private readonly cells = new Map<string, Map<string, Partial<Record<Verdict, Cell>>>>();
  private readonly clusters = new Map<string, number>();
  private cellCount = 0;

  /** Adds independent clusters of one comparison each. */
  addIndependent({ first, second, verdict, weight }: Comparison, times: number): void {
    const cell = this.cell(first, second, verdict);
    cell.weight += times * weight;
    cell.square += times * weight ** 2;
    increase(this.clusters, first, times);
    increase(this.clusters, second, times);
  }

  /** Changes what one cluster holds. A new cluster held nothing before. */
  replaceCluster(before: readonly Comparison[], after: readonly Comparison[]): void {
    const weights = this.weights(before);
    const targets = this.weights(after);
    for (const cell of distinct([...weights.keys(), ...targets.keys()])) {
      const from = weights.get(cell) ?? 0;
      const to = targets.get(cell) ?? 0;
      if (from === to) continue;
      cell.weight += to - from;
      cell.square += to ** 2 - from ** 2;
      for (const [other, weight] of weights) {
        if (other === cell) continue;
        const [older, newer] = cell.id < other.id ? [cell, other] : [other, cell];
        increase((older.products ??= new Map<Cell, number>()), newer, (to - from) * weight);
      }
      weights.set(cell, to);
    }
    for (const name of namesIn(before)) increase(this.clusters, name, -1);
    for (const name of namesIn(after)) increase(this.clusters, name, 1);
  }

  /** In how many clusters each player was compared. */
  get clustersByPlayer(): ReadonlyMap<string, number> {
    return this.clusters;
  }

  /** Sorted, so that the order of arrival leaves no trace. */
  summary(): Pick<GameEvidence, 'comparisons' | 'products' | 'clustered'> {
    const cells = sortedValues(this.cells)
      .flatMap((opponents) => sortedValues(opponents))
      .flatMap((verdicts) => Object.values(verdicts).sort((a, b) => compareText(a.verdict, b.verdict)))
      .filter(({ weight }) => weight > ROUNDING);
    const indices = new Map(cells.map((cell, index) => [cell, index]));
    const products: Product[] = [];
    for (const [cell, index] of indices) {
      products.push([index, index, cell.square]);
      for (const [other, product] of cell.products ?? []) {
        const otherIndex = indices.get(other);
        if (otherIndex === undefined || product <= ROUNDING) continue;
        products.push([Math.min(index, otherIndex), Math.max(index, otherIndex), product]);
      }
    }
    return {
      comparisons: cells.map(({ first, second, verdict, weight }) => ({ first, second, verdict, weight })),
      products: products.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
      clustered:
        products.length > cells.length ||
        cells.some(({ weight, square }) => Math.abs(weight - square) > ROUNDING),
    };
  }

  private weights(comparisons: readonly Comparison[]): Map<Cell, number> {
    const weights = new Map<Cell, number>();
    for (const { first, second, verdict, weight } of comparisons) {
      increase(weights, this.cell(first, second, verdict), weight);
    }
    return weights;
  }

  private cell(first: string, second: string, verdict: Verdict): Cell {
    const opponents = ensure(this.cells, first, () => new Map<string, Partial<Record<Verdict, Cell>>>());
    const verdicts = ensure(opponents, second, (): Partial<Record<Verdict, Cell>> => ({}));
    return (verdicts[verdict] ??= { first, second, verdict, weight: 0, square: 0, id: this.cellCount++ });
  }
}

export function namesIn(comparisons: readonly Comparison[]): string[] {
  return distinct(comparisons.flatMap(({ first, second }) => [first, second]));
}
