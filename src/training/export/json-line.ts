const FLOAT_COLUMNS = new Set(['reward', 'parts', 'return', 'returns', 'advantage', 'logprobs']);
const WHOLE_NUMBER = /(?<=^|[:,[])-?\d+(?=[,\]}]|$)/g;
/** `JSON.stringify` escapes only the surrogates that are unpaired. An escaped backslash is passed over. */
const LONE_SURROGATE = /\\(?:\\|(ud[89a-f]..))/g;

/**
 * A line that Arrow reads, and so Hugging Face `datasets`. It takes a column's type from the start of a file, so a
 * whole number in a column of floats is written as 1.0. It also refuses a file for half a surrogate pair.
 */
export function jsonLine(columns: object): string {
  const fields = Object.entries(columns).map(([name, value]) => {
    const json = JSON.stringify(value);
    return `"${name}":${FLOAT_COLUMNS.has(name) ? json.replace(WHOLE_NUMBER, '$&.0') : json}`;
  });
  return `{${fields.join(',').replace(LONE_SURROGATE, (escape, half) => (half ? '\ufffd' : escape))}}\n`;
}
