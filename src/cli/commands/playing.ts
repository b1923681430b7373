import type { Command } from 'commander';
import { count, instances, lazily, referee, seed } from './wiring';

export function addPlayingCommands(program: Command): void {
  program
    .command('games')
    .description("list the games, or give one's rules and options")
    .argument('[game]', 'with any options: NAME:KEY=VALUE')
    .action(lazily(async () => (await import('../games.js')).games));

  program
    .command('play')
    .description('play matches with fixed seats, storing nothing')
    .argument('<game>', 'a game, as listed by agon games, with any options: NAME:KEY=VALUE')
    .argument(
      '<agent...>',
      'one for each seat or side: random, heuristic, mcts, minimax, nash, human, local/MODEL',
    )
    .option('--matches <n>', 'how many', count(10_000_000), 1)
    .addOption(referee)
    .addOption(seed)
    .addOption(instances)
    .action(lazily(async () => (await import('../play.js')).play));

  program
    .command('connect')
    .description("play at someone else's arena; your keys stay here")
    .argument('<url>', "the arena's address")
    .requiredOption('--agent <agent>', 'a baseline or a model')
    .option('--game <game...>', "the games to queue for; with none, it waits for a tournament's matches", [])
    .option('--name <name>', 'the name to register; its token is kept for next time')
    .option('--invitation <code>', 'to register with, where the arena asks for one')
    .option('--token <token>', 'play as an existing player (default: AGON_TOKEN)')
    .option('--matches <n>', 'of each game (default: until Ctrl-C)', count(10_000_000))
    .option('--concurrency <n>', 'matches of each game at once', count(1000), 1)
    .option('--against <agent>', "play the arena's own agent, unrated, and not its queue")
    .action(lazily(async () => (await import('../connect.js')).connect));

  program
    .command('verify')
    .description('replay traces, and fail on any mismatch')
    .argument('<file>', 'one trace a line; - for standard input')
    .action(lazily(async () => (await import('../verify.js')).verify));
}
