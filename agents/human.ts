import { createInterface } from 'node:readline';
import { z } from 'zod';
import { resolveAction } from '../games/core/actions';
import { isFreeText, type Game } from '../games/core/game';
import { AgentFailure, defineAgent, type Policy } from './agent';
import { printable } from './terminal';

let lines: AsyncIterator<string, undefined> | undefined;

/** One reader serves all turns: a new one would lose the lines that were typed or piped ahead. */
async function readLine(): Promise<string> {
  lines ??= createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  process.stdin.resume();
  const { value } = await lines.next();
  process.stdin.pause();
  if (value === undefined) throw new AgentFailure('setup', 'The input ended before the match did.');
  return value;
}

/** Standard output is kept for results. */
function say(text: string): void {
  process.stderr.write(printable(text));
}

function askAtTerminal(game: Game): Policy {
  let knowsRules = false;
  return async ({ seat, view }) => {
    if (!knowsRules) say(`${game.prose}\n`);
    knowsRules = true;
    const legal = game.legalActions(view);
    say(
      `\n${game.describe(view)}\n${isFreeText(legal) ? legal.format : `Legal actions: ${legal.join(', ')}`}\n`,
    );
    // A slip of the finger costs a person no attempt.
    for (;;) {
      say(`Seat ${seat}> `);
      const line = await readLine();
      const lacksPrefix = isFreeText(legal) && !line.trimStart().toLowerCase().startsWith(legal.prefix);
      const resolved = resolveAction(game, view, lacksPrefix ? legal.prefix + line : line);
      if ('action' in resolved) return resolved;
      say(`${resolved.reason}\n`);
    }
  };
}

export const human = defineAgent({
  id: 'human',
  kind: 'human',
  summary: 'The person at this terminal',
  options: z.object({}),
  policyFor: askAtTerminal,
});
