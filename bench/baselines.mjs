// Measures the baselines against each other, for the table in docs/games.md.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../dist/src/main.js', import.meta.url));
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

console.log('| Game and agents | Mean return of the first |\n| --- | --- |');
for (const lineup of LINEUPS) {
  const args = [BIN, 'play', ...lineup.split(' '), '--matches', '1000', '--seed', '1', '--json'];
  const output = execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [{ meanReturn, se }] = JSON.parse(output).seats;
  console.log(`| \`${lineup}\` | ${meanReturn.toFixed(2)} ± ${se.toFixed(2)} |`);
}
