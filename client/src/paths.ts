/** The addresses of pages. Names and specs may hold any character, so they go in the query. */
export const paths = {
  /** Each option is `key=value`, as in a spec. */
  game: (id: string, options: readonly string[] = []): string =>
    withQuery(
      `/games/${id}`,
      Object.fromEntries(options.map((option) => option.split(/=(.*)/, 2) as [string, string])),
    ),
  match: (id: string): string => `/matches/${id}`,
  replay: (id: string): string => `/matches/${id}/replay`,
  tournament: (id: string): string => `/tournaments/${id}`,
  run: (name: string, view: { game?: string; batch?: number } = {}): string =>
    withQuery('/run', { name, ...view }),
  ratings: (game?: string): string => withQuery('/ratings', { game }),
  player: (name: string): string => withQuery('/player', { name }),
};

export function withQuery(path: string, query: Record<string, string | number | null | undefined>): string {
  const pairs = Object.entries(query).flatMap(([key, value]) =>
    value == null ? [] : [[key, String(value)]],
  );
  return pairs.length ? `${path}?${new URLSearchParams(pairs)}` : path;
}
