export interface Row {
  /** Where the row starts, from 1. */
  readonly line: number;
  /** By `columnKey`. Values are trimmed text in CSV and TSV, and any JSON value otherwise. */
  readonly row: Record<string, unknown>;
}

/** The one spelling of a column's name: "Model A" and "model-a" are both model_a. */
export function columnKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
}
