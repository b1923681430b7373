import { type HeaderOptions, parseCsv } from './csv';
import { parseJson } from './json';
import type { Row } from './row';
import { readText, type TextOptions } from './text';

type RowOptions = HeaderOptions & TextOptions;

/** An object, or a list that is empty or holds objects. A title such as "[draft] results" is neither. */
const JSON_START = /^\s*(\{|\[\s*([{\]]|$))/;

/** The rows of a CSV, TSV, JSON or JSON Lines file, told apart by content. `-` is standard input. */
export async function* readRows(path: string, options: RowOptions = {}): AsyncGenerator<Row> {
  for await (const rows of readRowBatches(path, options)) yield* rows;
}

/** As `readRows`, for large files: awaiting each row would cost more than parsing it. */
export async function* readRowBatches(path: string, options: RowOptions = {}): AsyncGenerator<Row[]> {
  const rest = readText(path, options);
  try {
    const first = await rest.next();
    const start = first.done ? '' : first.value;
    const pieces = (async function* (): AsyncGenerator<string> {
      yield start;
      yield* rest;
    })();
    yield* JSON_START.test(start) ? parseJson(path, pieces) : parseCsv(path, pieces, options);
  } finally {
    await rest.return(undefined);
  }
}
