export const DAY_MS = 86_400_000;

/** Times are stored in milliseconds since 1970, and shown in ISO 8601. */
export function isoTime(ms: number): string;
export function isoTime(ms: number | null): string | null;
export function isoTime(ms: number | null): string | null {
  return ms === null ? null : new Date(ms).toISOString();
}
