import { distinct, sum } from '../../../../games/core/lists';
import { fold } from '../../../../games/chameleon/words';
import entries from './entries.json';

/** What WordNet says of a word. Written by scripts/word-pairs; NOTICE has the licence. */
export interface Entry {
  /** What it is a kind of, nearest first. */
  readonly kinds: readonly string[];
  /** The clauses of its gloss. */
  readonly facts: readonly string[];
  readonly parts: readonly string[];
}

export interface Noun {
  readonly word: string;
  /** True descriptions, those that give least away first. */
  readonly clues: readonly string[];
  readonly terms: ReadonlySet<string>;
}

/** For saying a thing again once all has been said, since a plain repeat is illegal. */
export const LEAD_INS = ['Agreed', 'Likewise', 'Yes', 'Indeed', 'Again', 'Simply', 'Certainly', 'Remember'];

const GRAMMAR =
  'the and for that with from which has have its are was you mine kind think usually often having used';
const EMPTY_WORDS = new Set(fold(`${GRAMMAR} ${LEAD_INS.join(' ')}`).split(' '));

export const nouns: readonly Noun[] = Object.entries<Entry>(entries).map(
  ([word, { kinds, facts, parts }]) => {
    const clues = [
      ...kinds
        .slice(0, 2)
        .toReversed()
        .map((kind) => `It is a kind of ${kind}.`),
      ...parts.map((part) => `Think of its ${part}.`),
      ...facts.map((fact) => `${fact.charAt(0).toUpperCase()}${fact.slice(1)}.`),
    ];
    return { word, clues, terms: new Set(termsOf([...clues, ...kinds].join(' '))) };
  },
);

export function findNoun(word: string): Noun | undefined {
  const folded = word.toLowerCase();
  return nouns.find((noun) => noun.word === folded);
}

/** The words of a text that carry meaning, without a plural's ending. */
export function termsOf(text: string): string[] {
  const words = fold(text).split(' ');
  const meaningful = words.filter((word) => word.length > 2 && !EMPTY_WORDS.has(word));
  return distinct(meaningful.map((word) => word.replace(/s$/, '')));
}

/** The share of some terms that WordNet uses of a noun, from 0 to 1. */
export function fit(terms: readonly string[], noun: Noun): number {
  return sum(terms.map((term) => Number(noun.terms.has(term)))) / Math.max(1, terms.length);
}
