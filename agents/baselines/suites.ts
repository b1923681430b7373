/** A paper's protocol, for `agon evaluate --suite`. */
export interface Suite {
  /** In each seat. */
  readonly matches: number;
  readonly attempts?: number;
  /** `scaled` puts `random` at 0 and the optimum at 100. */
  readonly measure: 'scaled' | 'winRate';
  /** With no `against`, the opponent is the user's choice, and a partner is a copy of the agent. */
  readonly trials: readonly { readonly game: string; readonly against?: string }[];
}

export const SUITES: Readonly<Record<string, Suite>> = {
  marshal: {
    matches: 1000,
    attempts: 1,
    measure: 'scaled',
    trials: [
      { game: 'tictactoe', against: 'mcts:sims=100' },
      { game: 'tictactoe', against: 'mcts:sims=1000' },
      { game: 'kuhn-poker', against: 'nash' },
      { game: 'mini-hanabi' },
      { game: 'connect-four', against: 'mcts:sims=10' },
      { game: 'connect-four', against: 'mcts:sims=100' },
      { game: 'leduc-poker', against: 'nash' },
      { game: 'simple-hanabi' },
    ],
  },
  spiral: {
    matches: 100,
    measure: 'winRate',
    trials: ['tictactoe', 'kuhn-poker', 'negotiation', 'snake', 'pig-dice', 'truth-and-deception'].map(
      (game) => ({ game }),
    ),
  },
};
