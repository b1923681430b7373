/** A fault in what a user gave us. The message is a sentence with cause and cure; programs read `code`. */
export class InputError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

const MAX_QUOTED_LENGTH = 80;

/** Users' text inside our own sentence: short, on one line, and plainly theirs. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
