import { writeAnswer } from '../../../games/cocktails/answer';
import { analyse, pairsOf, type Analysis, type Edge, type Graph } from '../../../games/cocktails/graph';
import { afterMove, writeEdge, type BuildView, type QuizView } from '../../../games/cocktails/rules';
import { choose } from '../../../games/core/chance';
import { range } from '../../../games/core/lists';
import type { Policy } from '../../agent';
import { maxima } from '../../solvers/maxima';
import { searching } from '../rule-of-thumb';

const MAX_NODES_SOLVED = 6;

/** PuzzlePlex's baseline at both levels. */
export function countCocktailsHeuristic(): Policy {
  return ({ view }) => {
    const question = view as QuizView;
    const cocktails = testEverySubset(question);
    return { action: writeAnswer(question.asks === 'count' ? cocktails.length : cocktails) };
  };
}

/** A safe set that cannot grow is one that holds just those drugs which harm none of its own. */
function testEverySubset(graph: Graph): number[][] {
  const { neighbours } = analyse(graph);
  const maximal = range(2 ** graph.nodes)
    .filter((set) => neighbours.every((harmed, drug) => Boolean(set & (1 << drug)) === !(set & harmed)))
    .map((set) => range(graph.nodes).filter((drug) => set & (1 << drug)));
  return graph.sets === 'maximal' ? maximal : maxima(maximal, ({ length }) => length);
}

/** Random when easy. Otherwise it solves small graphs, and looks two plies ahead on larger ones. */
export const maxCocktailsHeuristic = searching((_game, level) => ({ view, chance }) => {
  const graph = view as BuildView;
  const plies = level === 'easy' ? 0 : graph.nodes <= MAX_NODES_SOLVED ? Infinity : 2;
  return { action: writeEdge(choose(bestEdges(graph, plies), chance)) };
});

/** The legal edges that do best within so many plies, counting the edge itself. With none, all are alike. */
function bestEdges(graph: Graph, plies: number): Edge[] {
  const pairs = pairsOf(graph.nodes);
  const known = new Map<string, number>();

  /** For the seat that has just moved: 1 if it wins, -1 if it loses, and 0 if that is out of sight. */
  function valueOf(position: Analysis, ahead: number): number {
    if (ahead === 0) return pairs.some((edge) => afterMove(position, edge)) ? 0 : 1;
    const key = position.neighbours.join();
    const remembered = known.get(key);
    if (remembered !== undefined) return remembered;
    let value = 1;
    for (const edge of pairs) {
      const next = afterMove(position, edge);
      if (next) value = Math.min(value, -valueOf(next, ahead - 1));
      if (value === -1) break;
    }
    known.set(key, value);
    return value;
  }

  const start = analyse(graph);
  const moves = pairs.flatMap((edge) => {
    const next = afterMove(start, edge);
    return next ? [{ edge, value: plies === 0 ? 0 : valueOf(next, plies - 1) }] : [];
  });
  return maxima(moves, ({ value }) => value).map(({ edge }) => edge);
}
