import { analyse, type Match } from 'chardet';
import iconv from 'iconv-lite';
import { sum } from '../../games/core/lists';

/** Scores out of 100. Below one, a guess is worth less than assuming the commonest code page of its kind. */
const MIN_CONFIDENCE = { latin: 60, other: 15 };
const LATIN = /^(ISO-8859-[129]|windows-125[02478])$/;
const HIGH_BYTE = /[\x80-\xff]/g;
/** Accented letters stand among plain ones. In other scripts, whole words are of such bytes. */
const HIGH_RUN = /[\x80-\xff]{3,}/g;

/** The legacy code page that some bytes are likeliest to be in. */
export function guessCodePage(sample: Buffer): string {
  const text = sample.toString('latin1');
  const count = (pattern: RegExp): number => sum(text.match(pattern)?.map(({ length }) => length) ?? []);
  if (2 * count(HIGH_RUN) <= count(HIGH_BYTE)) {
    const guess = guessesFor(sample, MIN_CONFIDENCE.latin).find(({ name }) => name !== 'ISO-8859-1');
    return guess?.name ?? 'windows-1252';
  }
  // Beside a few names, a file's English header and values would outweigh them.
  const words = text.split(/[^@-\xff]+/).filter((word) => word.match(HIGH_BYTE));
  const bytes = Buffer.from(words.join(' '), 'latin1');
  const names = [...guessesFor(bytes, MIN_CONFIDENCE.other).map(({ name }) => name), 'GB18030'];
  // The sample may end within a character, and a decoder holds that back.
  const fits = (name: string): boolean => !iconv.getDecoder(name).write(sample).includes('\ufffd');
  return names.find((name) => !LATIN.test(name) && fits(name)) ?? 'windows-1252';
}

/** Likeliest first. */
function guessesFor(bytes: Buffer, minConfidence: number): Match[] {
  return analyse(bytes).filter(
    ({ name, confidence }) =>
      confidence >= minConfidence && !name.startsWith('UTF') && iconv.encodingExists(name),
  );
}
