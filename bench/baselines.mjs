// Measures the baselines against each other, for the table in docs/games.md.
import { execFileSync } from 'node:child_process';
import { BIN } from './support/build.mjs';
import { printHeader, printRow } from './support/table.mjs';

const LINEUPS = [
  'tictactoe random random',
  'tictactoe mcts random',
  'tictactoe minimax random',
  ...['connect-four', 'snake', 'pig-dice', 'leduc-poker', 'negotiation', 'truth-and-deception'].map(
    (game) => `${game} heuristic random`,
  ),
  'truth-and-deception random heuristic',
  'kuhn-poker mcts random',
  'kuhn-poker nash random',
  'hanabi heuristic',
  'hanabi:players=5 heuristic',
  'chameleon random random',
  'chameleon random heuristic',
  'chameleon heuristic heuristic',
  'chameleon heuristic random',
];

printHeader('Game and agents', 'Mean return of the first');
for (const lineup of LINEUPS) {
  const args = [BIN, 'play', ...lineup.split(' '), '--matches', '1000', '--seed', '1', '--json'];
  const output = execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [{ meanReturn, se }] = JSON.parse(output).seats;
  printRow(`\`${lineup}\``, `${meanReturn.toFixed(2)} ± ${se.toFixed(2)}`);
}
