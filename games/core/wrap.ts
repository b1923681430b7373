import { sum } from './lists';

/** Making one takes 20 ms, which only a drawing should pay. */
let segmenter: Intl.Segmenter | undefined;

/** Breaks text into lines of at most `ems` font sizes: at line breaks, between words, or inside one that fills a line. */
export function wrap(text: string, ems: number): string[] {
  return text.split('\n').flatMap((paragraph) => wrapParagraph(paragraph.trim(), ems));
}

function wrapParagraph(text: string, ems: number): string[] {
  const pieces = text.split(/(?<= )/).flatMap((word) => (widthOf(word) > ems ? graphemesOf(word) : word));
  const lines: string[] = [];
  let [line, width] = ['', 0];
  for (const piece of pieces) {
    if (width + widthOf(piece.trimEnd()) > ems) {
      lines.push(line);
      [line, width] = ['', 0];
    }
    line += piece;
    width += widthOf(piece);
  }
  return [...lines, line].map((each) => each.trim());
}

/** A drawing cannot measure its font, so this errs on the wide side. */
function widthOf(text: string): number {
  return sum(
    [...text].map((character) => {
      if (/[ .,:;'!fijlrt]/.test(character)) return 0.42;
      if (/[MWmw@%]|[^ -~]/u.test(character)) return 1.05;
      return /[a-z\d]/.test(character) ? 0.64 : 0.84;
    }),
  );
}

function graphemesOf(word: string): string[] {
  return Array.from(
    (segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' })).segment(word),
    ({ segment }) => segment,
  );
}
