import type { Ratings } from './ratings';

// How ratings are read, alike in the terminal, the report and the browser. No schema is imported: the browser takes none.

export type RatedPlayer = Ratings['players'][number];
export type CostedPlayer = RatedPlayer & { readonly cost: number };

/** In the name that a game is rated under, it comes before each condition that is rated apart. */
export const CONDITION_MARK = ' | ';

const MAX_PAIRS_NAMED = 6;

/** Davidson's model, averaged over who has the first seat, and over the games by their share of the evidence. */
export function odds(
  { games, comparisons }: Ratings,
  player: RatedPlayer,
  opponent: RatedPlayer,
): { win: number; tie: number } {
  const total = { win: 0, tie: 0 };
  for (const game of games) {
    for (const edge of [game.seatAdvantage, -game.seatAdvantage]) {
      const lead = Math.exp((player.strength - opponent.strength + edge) / 2);
      const share = game.comparisons / comparisons / 2 / (lead + game.tie + 1 / lead);
      total.win += share * lead;
      total.tie += share * game.tie;
    }
  }
  return total;
}

export function groupsOf({ players }: Ratings): RatedPlayer[][] {
  const groups: RatedPlayer[][] = [];
  for (const player of players) (groups[player.group - 1] ??= []).push(player);
  return groups;
}

/** The players whose cost is known, unless all of them play for nothing. */
export function costed(players: readonly RatedPlayer[]): CostedPlayer[] {
  const known = players.flatMap((player) =>
    player.dollarsPerMatch == null ? [] : { ...player, cost: player.dollarsPerMatch },
  );
  return known.some(({ cost }) => cost > 0) ? known : [];
}

/**
 * The rating at which to write each name in a plot against cost, so that none covers another. Players come
 * strongest first, so a name can always move down. `size` is a name's, as shares of the plot's width and height.
 */
export function nameLevels(
  players: readonly CostedPlayer[],
  size: { width: number; height: number },
): number[] {
  const reach = size.width * Math.max(...players.map(({ cost }) => cost));
  const span = Math.max(...players.map(({ high }) => high)) - Math.min(...players.map(({ low }) => low));
  const placed: { cost: number; level: number }[] = [];
  for (const { cost, rating } of players) {
    const near = placed.filter((other) => Math.abs(other.cost - cost) < reach);
    placed.push({ cost, level: Math.min(rating, ...near.map(({ level }) => level - size.height * span)) });
  }
  return placed.map(({ level }) => level);
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

export function rankRange({ bestRank, worstRank }: RatedPlayer): string {
  return bestRank === worstRank ? String(bestRank) : `${bestRank} to ${worstRank}`;
}

/** Which neighbours in a group's order the results cannot separate, as a sentence. */
export function describeOrder(players: readonly RatedPlayer[]): string {
  const close = players.flatMap(({ name, clearOfNext }, index) =>
    clearOfNext ? [] : `${name} and ${players[index + 1]?.name}`,
  );
  if (!close.length) return 'The order is clear: each player can be told apart from the next.';
  const more = close.length > MAX_PAIRS_NAMED ? `; and ${close.length - MAX_PAIRS_NAMED} more pairs` : '';
  return `These cannot yet be told apart: ${close.slice(0, MAX_PAIRS_NAMED).join('; ')}${more}.`;
}

interface Column {
  readonly title: string;
  readonly cell: (player: RatedPlayer) => string;
}

/** What a table shows after each name. A column of conduct or cost appears once somebody's is above 0. */
export function columnsOf(players: readonly RatedPlayer[]): Column[] {
  const roles = [...new Set(players.flatMap((player) => player.roles?.map(({ role }) => role) ?? []))].sort();
  const ifAny = (title: string, figure: Figure, format: (value: number) => string): Column[] =>
    players.some((player) => figure(player)) ? [column(title, figure, format)] : [];
  return [
    { title: 'Rating', cell: ({ rating }) => rating.toFixed(0) },
    { title: '95% interval', cell: ({ low, high }) => `${low.toFixed(0)} to ${high.toFixed(0)}` },
    { title: 'Possible rank', cell: rankRange },
    { title: 'Matches', cell: ({ matches }) => String(matches) },
    ...(players.some(({ meanReturn }) => meanReturn !== undefined)
      ? [
          column(
            'Mean return',
            ({ meanReturn }) => meanReturn,
            (mean) => mean.toFixed(3),
          ),
        ]
      : []),
    ...roles.map((role) => column(`Won as ${role}`, (player) => winRateAs(role, player), percent)),
    ...ifAny('Forfeits', ({ forfeitRate }) => forfeitRate, finePercent),
    ...ifAny('Illegal', ({ illegalRate }) => illegalRate, finePercent),
    ...ifAny(
      'Tokens/match',
      ({ tokensPerMatch }) => tokensPerMatch,
      (tokens) => tokens.toFixed(0),
    ),
    ...ifAny('$/match', ({ dollarsPerMatch }) => dollarsPerMatch, price),
  ];
}

type Figure = (player: RatedPlayer) => number | null | undefined;

function column(title: string, figure: Figure, format: (value: number) => string): Column {
  const cell = (player: RatedPlayer): string => {
    const value = figure(player);
    return value == null ? '-' : format(value);
  };
  return { title, cell };
}

function winRateAs(role: string, { roles }: RatedPlayer): number | undefined {
  const record = roles?.find((each) => each.role === role);
  return record && record.wins / record.matches;
}

function finePercent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

function price(dollars: number): string {
  return dollars >= 0.1 || dollars === 0 ? dollars.toFixed(2) : dollars.toPrecision(2);
}
