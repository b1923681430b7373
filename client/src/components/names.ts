import type { SeatInfo } from '../../../agents/sdk/wire';

export function nameOf({ type, name }: SeatInfo): string {
  return name ?? (type === 'open' ? 'Open seat' : 'Hidden until the end');
}

/** Who is at a table, in a few words. */
export function lineupOf(seats: readonly SeatInfo[]): string {
  const names = [...new Set(seats.flatMap(({ name }) => name ?? []))];
  if (!names.length) return `${seats.length} players`;
  return names.length === 1 && seats.every(({ name }) => name) && seats.length > 1
    ? `${names[0]} × ${seats.length}`
    : names.join(' · ');
}

export function signed(value: number): string {
  const rounded = Number(value.toFixed(2));
  return rounded > 0 ? `+${rounded}` : String(rounded).replace('-', '−');
}
