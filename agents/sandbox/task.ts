export const LIMITS = {
  /** The engine's whole memory, of which it takes about 6 MiB for itself. */
  memoryMiB: 128,
  stackKiB: 512,
  defaultSeconds: 5,
  sourceCharacters: 100_000,
  /** Of the arguments, as JSON. */
  inputCharacters: 4_000_000,
  /** Of what is printed, or of the result as JSON. */
  outputCharacters: 100_000,
  /** Of a program's own error, as it is quoted. */
  errorCharacters: 300,
} as const;

export interface Task {
  readonly source: string;
  /** A function to call once the source has run, and the list of its arguments as JSON. */
  readonly call?: { readonly name: string; readonly input: string };
  readonly seed: string | null;
  readonly seconds: number;
}

const PHRASES = {
  source: `has more than ${LIMITS.sourceCharacters} characters`,
  syntax: 'has a syntax error',
  crash: 'crashed',
  io: 'attempted input or output, of which there is none',
  time: 'ran out of time',
  memory: `used more than ${LIMITS.memoryMiB} MiB of memory`,
  stack: 'overflowed its stack',
  output: `gave more than ${LIMITS.outputCharacters} characters`,
};

/** The program's own fault. A fault of the host is thrown instead. */
export interface Failure {
  readonly failure: keyof typeof PHRASES;
  /** A sentence. It may quote the program's own error, which is untrusted text. */
  readonly reason: string;
}

/** What was printed, or a call's result as JSON. */
export type Result = { readonly output: string } | Failure;

export function failed(failure: Failure['failure'], detail?: string): Failure {
  const quoted = detail ? `: ${JSON.stringify(detail.slice(0, LIMITS.errorCharacters))}` : '';
  return { failure, reason: `The program ${PHRASES[failure]}${quoted}.` };
}
