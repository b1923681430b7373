import { Option, type Command } from 'commander';
import { collect, lazily, nonNegative } from './wiring';

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write the stored matches as JSON Lines')
    .addOption(
      new Option('--format <format>', 'what a line holds')
        .choices(['turns', 'sft', 'trace'])
        .makeOptionMandatory(),
    )
    .option(
      '--advantage <advantage>',
      "for turns: rae, marshal, stratagem, gameinstruct, grpo, rebn or reinforce (default: a preset's own, or rae)",
    )
    .option('--baselines <file>', 'for rae and stratagem: start from this JSON file, and save to it')
    .option('--judge <model>', 'for stratagem and gameinstruct: the model that marks the play')
    .option('--judge-share <share>', 'of the seats, from 0 to 1 (default: 1)', nonNegative)
    .option('--game <game>', 'only this game; may be repeated', collect)
    .option('--agent <agent>', "only this agent's or player's seats")
    .option('--tournament <id>', "only this tournament's matches")
    .action(lazily(async () => (await import('../export.js')).exportMatches));
}
