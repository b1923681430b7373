// Legality must not shift under a stored match, so these tables are fixed here and not taken from a library.

/** Cyrillic, Greek and phonetic letters that pass for Latin ones. Unicode normalisation leaves them apart. */
const LOOK_ALIKES = new Map(
  Object.entries({
    a: 'аАαΑɑᴀ',
    b: 'ВΒʙ',
    c: 'сСᴄ',
    d: 'ԁᴅ',
    e: 'еЕΕᴇ',
    g: 'ɡɢ',
    h: 'һНΗʜ',
    i: 'іІιΙıɪ',
    j: 'јЈᴊ',
    k: 'кКκΚᴋ',
    l: 'ӏʟ',
    m: 'МΜᴍ',
    n: 'Νɴ',
    o: 'оОοΟᴏ',
    p: 'рРρΡᴘ',
    r: 'ʀ',
    s: 'ѕЅꜱ',
    t: 'ТΤᴛ',
    u: 'υᴜ',
    v: 'νᴠ',
    w: 'ԝᴡ',
    x: 'хХχΧ',
    y: 'уУΥʏ',
    z: 'Ζᴢ',
  }).flatMap(([latin, others]) => [...others].map((other) => [other, latin] as const)),
);

/** Endings of a singular and of its plural. They match compounds too, such as "fireman". */
const PLURAL_ENDINGS = (
  'man:men child:children person:people foot:feet tooth:teeth goose:geese mouse:mice louse:lice ox:oxen ' +
  'die:dice penny:pence f:ves fe:ves us:i um:a on:a is:es ix:ices ex:ices eau:eaux a:ae z:zzes'
)
  .split(' ')
  .map((pair) => pair.split(':') as [string, string]);

const UNSPACED_SCRIPTS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;
const INVISIBLES_AND_ACCENTS = /[\p{Default_Ignorable_Code_Point}\p{sc=Inherited}]/gu;

/** A text's words in lower case, parted by single spaces, without accents, punctuation or invisible characters. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(INVISIBLES_AND_ACCENTS, '')
    .replace(UNSPACED_SCRIPTS, ' $& ')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();
}

/** Whether a text says a word: in any case or inflection, in look-alike letters, or spelt out. */
export function mentions(text: string, word: string): boolean {
  const spellings = inflections(fold(word)).flatMap((form) => {
    const letters = [...form.replaceAll(' ', '')];
    return [form, letters.join(''), letters.join(' ')];
  });
  const readings = [fold(text), fold(latinise(text))].map((reading) => ` ${reading} `);
  return readings.some((reading) => spellings.some((spelling) => reading.includes(` ${spelling} `)));
}

function latinise(text: string): string {
  return [...text.normalize('NFKD')].map((letter) => LOOK_ALIKES.get(letter) ?? letter).join('');
}

/** Built forwards from the word, since stemming the text would take "caring" for "car". */
function inflections(word: string): string[] {
  return [word, ...singulars(word), ...plurals(word), ...verbForms(word)].filter(Boolean);
}

function plurals(word: string): string[] {
  const irregular = PLURAL_ENDINGS.flatMap(([one, many]) => swapEnding(word, one, many));
  const regular = /(s|x|z|ch|sh|o)$/.test(word) ? [`${word}es`] : swapEnding(word, 'y', 'ies');
  return [`${word}s`, ...regular, ...irregular];
}

/** For an operator's word that is itself a plural. */
function singulars(word: string): string[] {
  const endings = [['', 's'], ['', 'es'], ['y', 'ies'], ...PLURAL_ENDINGS] as const;
  return word.endsWith('ss') ? [] : endings.flatMap(([one, many]) => swapEnding(word, many, one));
}

/** Many nouns are verbs too: "rain" gives "rained" and "raining". */
function verbForms(word: string): string[] {
  const doubled = word + word.slice(-1);
  if (word.endsWith('e')) return [`${word}d`, `${word.replace(/(?<![eo])e$/, '')}ing`];
  if (/[^aeiou]y$/.test(word)) return [`${word.slice(0, -1)}ied`, `${word}ing`];
  const mayDouble = /[^aeiou][aeiou][^aeiouwxy]$/.test(word);
  const mustDouble = mayDouble && /^[^aeiou]+..$/.test(word);
  const stems = [...(mustDouble ? [] : [word]), ...(mayDouble ? [doubled] : [])];
  return stems.flatMap((stem) => [`${stem}ed`, `${stem}ing`]);
}

/** Nothing where the result is under three letters, and so most likely another word: "bus" is not "bi". */
function swapEnding(word: string, from: string, to: string): string[] {
  const swapped = word.slice(0, word.length - from.length) + to;
  return word.endsWith(from) && (swapped.length > 2 || swapped === 'ox') ? [swapped] : [];
}
