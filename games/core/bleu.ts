import { at, range, sum } from './lists';

// BLEU (Papineni et al., 2002) with the first smoothing of Chen and Cherry (2014), and self-BLEU (Zhu et al., 2018).

const ORDERS = [1, 2, 3, 4];
/** Stands in for a count of no matches. */
const SMOOTHING = 0.1;

type Counts = ReadonlyMap<string, number>;

/** Split on whitespace. Case and punctuation are kept. */
export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** A text, counted once for many comparisons. */
interface Grams {
  readonly length: number;
  /** By order, from 1. */
  readonly counts: readonly Counts[];
}

function gramsOf(text: string): Grams {
  const words = wordsOf(text);
  return { length: words.length, counts: ORDERS.map((order) => countGrams(words, order)) };
}

/** How much of `candidate` is found in `reference`, from 0 to 1, by 1- to 4-grams. It is not symmetric. */
export function bleu(candidate: string, reference: string): number {
  return at(at(pairwiseBleu([candidate, reference]), 1), 0);
}

/** For each text as the reference, the BLEU of each earlier one. Only the n-grams that two share cost time. */
export function pairwiseBleu(texts: readonly string[]): number[][] {
  const all = texts.map(gramsOf);
  const byOrder = ORDERS.map((order) => matchesOfEarlier(all.map(({ counts }) => at(counts, order - 1))));
  return all.map((reference, later) => {
    const rows = byOrder.map((byText) => at(byText, later));
    return range(later).map((earlier) =>
      score(
        rows.map((row) => at(row, earlier)),
        at(all, earlier).length,
        reference.length,
      ),
    );
  });
}

/**
 * How alike texts are, from 0 to 1: the mean of BLEU-1 to BLEU-4 of each text, with all the others as its
 * references. Null for fewer than two texts. It takes time linear in their words.
 */
export function selfBleu(texts: readonly string[]): number | null {
  if (texts.length < 2) return null;
  const all = texts.map(gramsOf);
  const byOrder = ORDERS.map((order) => matchesInOthers(all.map(({ counts }) => at(counts, order - 1))));
  const lengths = all.map(({ length }) => length);
  const scores = lengths.flatMap((length, index) => {
    const matches = byOrder.map((byText) => at(byText, index));
    const nearest = nearestTo(length, lengths.toSpliced(index, 1));
    return ORDERS.map((order) => score(matches.slice(0, order), length, nearest));
  });
  return sum(scores) / scores.length;
}

/** `matches` are by order, from 1. */
function score(matches: readonly number[], length: number, referenceLength: number): number {
  if (!matches[0]) return 0;
  const logs = matches.map((count, index) => Math.log((count || SMOOTHING) / Math.max(1, length - index)));
  return Math.exp(Math.min(0, 1 - referenceLength / length) + sum(logs) / logs.length);
}

function countGrams(words: readonly string[], order: number): Counts {
  const counts = new Map<string, number>();
  for (const start of range(words.length - order + 1)) {
    const gram = words.slice(start, start + order).join(' ');
    counts.set(gram, (counts.get(gram) ?? 0) + 1);
  }
  return counts;
}

function clipped(counts: Counts, limits: Counts): number {
  let total = 0;
  for (const [gram, count] of counts) total += Math.min(count, limits.get(gram) ?? 0);
  return total;
}

/** For each text, its clipped matches with each earlier one. */
function matchesOfEarlier(texts: readonly Counts[]): number[][] {
  const holders = new Map<string, { text: number; count: number }[]>();
  return texts.map((counts, text) => {
    const matches = Array<number>(text).fill(0);
    for (const [gram, count] of counts) {
      const earlier = holders.get(gram) ?? [];
      for (const other of earlier)
        matches[other.text] = (matches[other.text] ?? 0) + Math.min(count, other.count);
      earlier.push({ text, count });
      holders.set(gram, earlier);
    }
    return matches;
  });
}

/** Clipping a text by the most that any other has is the same as clipping it by the second highest count of all. */
function matchesInOthers(texts: readonly Counts[]): number[] {
  const highest = new Map<string, number>();
  const second = new Map<string, number>();
  for (const counts of texts) {
    for (const [gram, count] of counts) {
      const most = highest.get(gram) ?? 0;
      if (most) second.set(gram, Math.max(second.get(gram) ?? 0, Math.min(count, most)));
      if (count > most) highest.set(gram, count);
    }
  }
  return texts.map((counts) => clipped(counts, second));
}

/** Of two that are as near, the smaller. */
function nearestTo(target: number, values: readonly number[]): number {
  return values.reduce((best, value) =>
    (Math.abs(value - target) - Math.abs(best - target) || value - best) < 0 ? value : best,
  );
}
