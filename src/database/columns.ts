import type { ColumnOptions } from 'typeorm';

/** Milliseconds since 1970. PostgreSQL's driver reads a bigint as text. */
export const TIME: ColumnOptions = {
  type: 'bigint',
  transformer: {
    to: (ms: unknown) => ms,
    from: (ms: string | number | null) => (ms === null ? null : Number(ms)),
  },
};
