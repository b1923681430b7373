import type { SeatInfo } from '../../../agents/sdk/wire';

export function nameOf({ type, name }: SeatInfo): string {
  if (name === null) return type === 'open' ? 'Open seat' : 'Hidden until the end';
  return type === 'hosted' ? agentTitleOf(name) : name;
}

/** Puts the model first, where a clipped line still shows it: "local/qwen (logprobs=on)". */
export function agentTitleOf(spec: string): string {
  const options = /^llm:(.*)/.exec(spec)?.[1]?.split(',') ?? [];
  const model = options.find((option) => option.startsWith('model='));
  const others = options.filter((option) => option !== model);
  return model ? withOptions(model.slice('model='.length), others) : spec;
}

export function withOptions(title: string, options: readonly string[]): string {
  return options.length ? `${title} (${options.join(', ')})` : title;
}

/** Who is at a table, in a few words. */
export function lineupOf(seats: readonly SeatInfo[]): string {
  const names = [...new Set(seats.filter(({ name }) => name).map(nameOf))];
  if (!names.length) return `${seats.length} players`;
  return names.length === 1 && seats.every(({ name }) => name) && seats.length > 1
    ? `${names[0]} × ${seats.length}`
    : names.join(' · ');
}

export function signed(value: number): string {
  const rounded = Number(value.toFixed(2));
  return rounded > 0 ? `+${rounded}` : String(rounded).replace('-', '−');
}
