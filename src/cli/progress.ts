import { SingleBar } from 'cli-progress';

/** A bar on standard error. Where that is no terminal, a line every ten seconds. */
export function startProgress(total: number, done = 0): SingleBar {
  const bar = new SingleBar({
    format: '{bar} {value}/{total} matches, {duration_formatted}',
    barCompleteChar: '█',
    barIncompleteChar: '░',
    stream: process.stderr,
    noTTYOutput: true,
    notTTYSchedule: 10_000,
    linewrap: true,
    gracefulExit: false,
  });
  bar.start(total, done);
  return bar;
}
