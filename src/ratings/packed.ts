// Evidence on its way to another thread. Cloning its many small objects would stall the sender for longer
// than a move may wait, whereas a typed array is copied at once.
import { at, range } from '../../games/core/lists';
import { ensure } from './collections';
import { type Evidence, type GameEvidence, VERDICTS } from './evidence';

const COMPARISON_WIDTH = 4;

interface PackedGame extends Omit<GameEvidence, 'comparisons'> {
  readonly names: readonly string[];
  /** For each: the indices of its two names and of its verdict, and its weight. */
  readonly comparisons: Float64Array;
}

export interface PackedEvidence extends Omit<Evidence, 'games'> {
  readonly games: readonly PackedGame[];
}

export function pack(evidence: Evidence): PackedEvidence {
  return { ...evidence, games: evidence.games.map(packGame) };
}

export function unpack(packed: PackedEvidence): Evidence {
  return { ...packed, games: packed.games.map(unpackGame) };
}

function packGame(game: GameEvidence): PackedGame {
  const indices = new Map<string, number>();
  const nextIndex = (): number => indices.size;
  const comparisons = new Float64Array(game.comparisons.length * COMPARISON_WIDTH);
  let end = 0;
  for (const { first, second, verdict, weight } of game.comparisons) {
    comparisons[end++] = ensure(indices, first, nextIndex);
    comparisons[end++] = ensure(indices, second, nextIndex);
    comparisons[end++] = VERDICTS.indexOf(verdict);
    comparisons[end++] = weight;
  }
  return { ...game, names: [...indices.keys()], comparisons };
}

function unpackGame({ names, comparisons, ...rest }: PackedGame): GameEvidence {
  return {
    ...rest,
    comparisons: range(comparisons.length / COMPARISON_WIDTH).map((index) => {
      const [first = 0, second = 0, verdict = 0, weight = 0] = comparisons.subarray(index * COMPARISON_WIDTH);
      return { first: at(names, first), second: at(names, second), verdict: at(VERDICTS, verdict), weight };
    }),
  };
}
