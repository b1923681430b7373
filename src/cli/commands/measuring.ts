import { Option, type Command } from 'commander';
import { collect, count, instances, lazily, nonNegative, referee, seed } from './wiring';

export function addMeasuringCommands(program: Command): void {
  const openings = new Option('--openings <n>', 'random first moves, where nothing is hidden').argParser(
    count(100),
  );
  const planning = (command: Command): Command =>
    command
      .option('--games <game...>', 'the games')
      .option('--budget <amount>', 'the most to spend, such as 5usd or 2Mtokens')
      .option('--concurrency <n>', 'matches in play at once (default: 16)', count(1000))
      .option('--dry-run', 'estimate the matches, tokens and cost, and play nothing')
      .option('--report <file>', 'also write one page, named FILE.html')
      .addOption(seed)
      .addOption(instances);

  planning(program.command('tournament'))
    .description('play a stored tournament; the same command resumes it')
    .argument('[file]', 'a plan in YAML or JSON; flags win over it')
    .addOption(openings)
    .option('--agents <agent...>', 'hosted entrants')
    .addOption(referee)
    .option('--players <name...>', 'registered bots and people')
    .option('--format <format>', 'round-robin (default), gauntlet, swiss or adaptive')
    .option('--matches <n>', 'for each game and pairing (default: 10)', count(100_000))
    .option('--rounds <n>', 'for swiss and adaptive', count(1000))
    .option('--goal <goal>', 'what adaptive pairing learns: best (default) or order')
    .option('--name <name>', 'what to call it')
    .option('--start-at <time>', 'such as 2027-01-31T18:00:00Z')
    .option('--every-minutes <n>', 'make it recur', count(527_040))
    .option('--absent <rule>', "skip (default) or forfeit an absent player's matches")
    .option('--grace-seconds <n>', 'how long an absent player is waited for (default: 300)', nonNegative)
    .option('--detach', 'leave it to the server, and print its id')
    .option('--list', 'list the latest tournaments')
    .option('--resume <id>', 'go on with one; --agents and --players add entrants')
    .option('--pause <id>', 'open no more of its matches')
    .option('--cancel <id>', 'end it for good')
    .action(lazily(async () => (await import('../tournament.js')).tournament));

  planning(program.command('compare'))
    .description('play until a sequential test says better, worse or equal')
    .argument('<agent>', 'the agent in question')
    .argument('<other>', 'the one that it is held against')
    .addOption(openings)
    .addOption(referee)
    .option('--margin <share>', 'how near half the points counts as equal (default: 0.05)', Number)
    .option('--matches <n>', 'the most to play of each game (default: 2000)', count(100_000))
    .action(lazily(async () => (await import('../tournament.js')).compare));

  program
    .command('solve')
    .description('solve a small two-seat zero-sum game')
    .argument('<game>', 'the game')
    .option('--tolerance <n>', 'the exploitability at which to stop (default: 0.00005)', nonNegative)
    .action(lazily(async () => (await import('../solve.js')).solve));

  planning(program.command('evaluate'))
    .description("measure an agent in each seat, and grade its moves; or run a paper's suite")
    .usage('GAME AGENT [options] | --suite NAME AGENT... [options]')
    .argument('<game>', 'the game; with --suite, the agent')
    .argument('[agent...]', 'the agent; with --suite puzzleplex, any more entrants')
    .option('--against <agent>', 'the opponent (default: nash, else heuristic) or partner (default: a copy)')
    .option('--matches <n>', "in each seat (default: 100, or the suite's own)", count(10_000_000))
    .option('--exact', 'also find its whole policy, and its exploitability')
    .option(
      '--samples <n>',
      'for --exact: how often a model is asked at each set (default: 20)',
      count(100_000),
    )
    .addOption(
      new Option(
        '--levels',
        'for a solo game: the highest difficulty held, or the score at levels 0 to 2',
      ).conflicts(['against', 'exact', 'samples', 'suite']),
    )
    .option('--suite <name>', 'marshal, spiral or puzzleplex; the last is a stored tournament')
    .option('--costly', 'for puzzleplex: 10 seeds of each stochastic puzzle, not 50 or 100')
    .action(lazily(async () => (await import('../evaluate.js')).evaluate));

  program
    .command('rate')
    .description('rate the stored matches, or a file of results')
    .argument('[file]', 'CSV, TSV, JSON or JSON Lines, with columns model_a, model_b and winner')
    .option('--game <game>', 'only this game; may be repeated', collect)
    .option('--tournament <id>', "only this tournament's matches")
    .option('--from <date>', 'only matches that ended on or after this UTC day or ISO time')
    .option('--to <date>', 'only matches that ended on or before this UTC day or ISO time')
    .option('--anchor <player>', 'fix this player at 1000, in place of the mean')
    .option('--head-to-head <player...>', "two players' record against each other, and their chances")
    .addOption(new Option('--history', 'the ratings over time, in at most 20 steps').conflicts('headToHead'))
    .option('--csv', 'print the result as CSV')
    .addOption(
      new Option('--report <file>', 'also write one page, named FILE.html').conflicts([
        'history',
        'headToHead',
      ]),
    )
    .option('--prior <precision>', 'how firmly strengths are pulled to the mean; 0 turns it off', nonNegative)
    .option('--seat-advantage', "fit the first seat's advantage in a file, as is done for stored matches")
    .option('--column-a <name>', "the file's column for the first player")
    .option('--column-b <name>', "the file's column for the second player")
    .option('--column-winner <name>', "the file's column for the winner")
    .option('--column-weight <name>', "the file's column for a row's weight")
    .option('--column-game <name>', "the file's column for the game")
    .action(lazily(async () => (await import('../rate.js')).rate));
}
