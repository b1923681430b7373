import { isAscii, isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { messageOf } from '../../games/core/errors';
import { fileError, nameOf } from './errors';

const CHUNK_BYTES = 64 * 1024;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;

/** Matched against the first bytes in hex: a byte-order mark, or two ASCII letters padded with zeros. */
const WIDE_ENCODINGS = [
  [/^(fffe0000|..000000)/, 'utf-32le'],
  [/^(0000feff|000000)/, 'utf-32be'],
  [/^(fffe|..00..00)/, 'utf-16le'],
  [/^(feff|00..00)/, 'utf-16be'],
] as const;
/** Zip (and so .xlsx), .xls, gzip, Parquet and SQLite. */
const BINARY = /^(504b0304|d0cf11e0|1f8b|50415231|53514c69746520666f726d6174)/;

const OPEN_FAILURES: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  ENOTDIR: 'There is no such file. Check the path.',
  EISDIR: 'This is a folder. Name a file in it.',
  EACCES: 'Permission to read it was denied.',
};

export interface TextOptions {
  /** Hears which legacy code page was assumed for a file that is not Unicode. By default, standard error does. */
  readonly onGuess?: (encoding: string) => void;
}

/** Called without bytes at the end of the file. */
type Decode = (bytes?: Buffer) => string;

/** Thrown by a decoder, which does not know what line it is on. */
class StrayByte extends Error {
  /** The whole lines of the chunk that come before the fault. */
  constructor(readonly before: string) {
    super('A byte is not UTF-8.');
  }
}

/** A file's text in pieces, with no byte-order mark and with \n for every line end. `-` is standard input. */
export async function* readText(path: string, options: TextOptions = {}): AsyncGenerator<string> {
  let heldReturn = '';
  let line = 1;
  try {
    for await (const piece of decodeFile(path, options)) {
      let text = heldReturn + piece;
      // The \n of a \r\n may be in the next piece.
      heldReturn = text.endsWith('\r') ? '\r' : '';
      if (text.includes('\r')) text = (heldReturn ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n');
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) line++;
      yield text;
    }
  } catch (error) {
    if (!(error instanceof StrayByte)) throw error;
    line += `${heldReturn}${error.before}`.split(/\r\n?|\n/).length - 1;
    throw fileError(path, line, 'It mixes UTF-8 with bytes of another encoding. Save it all as UTF-8.');
  }
}

async function* decodeFile(path: string, options: TextOptions): AsyncGenerator<string> {
  let decode: Decode | undefined;
  let isFirst = true;
  for await (const bytes of readBytes(path)) {
    if (isFirst) decode = await wideDecoder(path, bytes);
    isFirst = false;
    // ASCII reads the same in UTF-8 and in every code page, so the choice waits for the first other byte.
    if (!decode && !isAscii(bytes)) decode = await narrowDecoder(path, bytes, options);
    yield decode ? decode(bytes) : bytes.toString('latin1');
  }
  if (decode) yield decode();
}

/** In chunks that are large enough to tell an encoding by, however slowly a pipe fills. */
async function* readBytes(path: string): AsyncGenerator<Buffer> {
  const stream = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  let held: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      held = held.length === 0 ? chunk : Buffer.concat([held, chunk]);
      if (held.length < CHUNK_BYTES) continue;
      yield held;
      held = Buffer.alloc(0);
    }
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw fileError(path, undefined, OPEN_FAILURES[code] ?? `It cannot be read (${messageOf(error)}).`);
  }
  if (held.length > 0) yield held;
}

async function wideDecoder(path: string, bytes: Buffer): Promise<Decode | undefined> {
  const start = bytes.toString('hex', 0, 16);
  const encoding = WIDE_ENCODINGS.find(([pattern]) => pattern.test(start))?.[1];
  if (encoding) return iconvDecoder(encoding);
  if (!BINARY.test(start) && !bytes.includes(0)) return undefined;
  throw fileError(
    path,
    undefined,
    'This is not a text file. Unpack it, or export it as CSV or other plain text.',
  );
}

async function narrowDecoder(path: string, sample: Buffer, { onGuess }: TextOptions): Promise<Decode> {
  if (isMostlyUtf8(sample)) return utf8Decoder();
  const encoding = (await import('./code-page.js')).guessCodePage(sample);
  if (onGuess) onGuess(encoding);
  else
    process.stderr.write(`${nameOf(path)} was read as ${encoding}. If it looks wrong, save it as UTF-8.\n`);
  return iconvDecoder(encoding);
}

/** A stray byte in UTF-8 is a fault to report, and no reason to garble the rest as a code page. */
function isMostlyUtf8(sample: Buffer): boolean {
  const text = new TextDecoder().decode(sample, { stream: sample.length >= CHUNK_BYTES });
  const invalid = text.split('\ufffd').length - 1;
  const valid = text.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  return invalid === 0 || valid > 2 * invalid || sample.toString('hex', 0, 3) === 'efbbbf';
}

function utf8Decoder(): Decode {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  return (bytes) => {
    // The first line may finish a character from the last chunk. Each later one can be judged alone.
    const start = bytes?.findIndex((byte) => byte === LINE_FEED || byte === RETURN) ?? -1;
    const rest = bytes && start >= 0 ? bytes.subarray(start) : Buffer.alloc(0);
    let head: string | undefined;
    try {
      head = decoder.decode(start < 0 ? bytes : bytes?.subarray(0, start), { stream: bytes !== undefined });
      return rest.length > 0 ? head + decoder.decode(rest, { stream: true }) : head;
    } catch {
      if (head === undefined) throw new StrayByte('');
      const lines = rest.toString('latin1').split(/(?<=[\r\n])/);
      const faulty = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1')));
      throw new StrayByte(head + lines.slice(0, Math.max(faulty, 0)).join(''));
    }
  };
}

async function iconvDecoder(encoding: string): Promise<Decode> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) throw new RangeError(`No decoder for ${String(encoding)}.`);
  const decoder = iconv.getDecoder(encoding);
  return (bytes) => (bytes ? decoder.write(bytes) : (decoder.end() ?? ''));
}
