import type { BatchInfo } from '../agents/protocol/training';
import { agon, agonJson } from './support/command';
import { itOnce } from './support/engine';
import { startMockModel } from './support/mock-model';
import { scratchFolder } from './support/scratch';

/** It sorts the 3 numbers of difficulties 0 and 1, and gives no answer for the 4 of difficulty 2. */
async function shortSighted() {
  const model = await startMockModel(({ messages }) => {
    const numbers = /order:\s+([\d ]+)/
      .exec(JSON.stringify(messages).replaceAll('\\n', '\n'))![1]!
      .split(' ');
    return numbers.length > 3 ? 'Too many.' : `<answer>${numbers.sort((a, b) => +a - +b).join(' ')}</answer>`;
  });
  return { env: { AGON_LOCAL_URL: model.url, AGON_DATA: scratchFolder() } };
}

itOnce('carries the windows of a run from command to command, as far as the policy can go', async () => {
  const how = await shortSighted();
  const line =
    'selfplay --games sort --agent local/mock --adaptive --matches 16 --group 2 --seed 1 --batches';
  const play = (count: string): Promise<BatchInfo[]> => agonJson([...line.split(' '), count], how);
  const [first] = await play('1');
  expect(first).toMatchObject({
    health: [{ game: 'sort', seats: 16, winRate: 1, effectiveRatio: 0, window: { lo: 0, hi: 0 } }],
    windows: { sort: { lo: 0, hi: 1, correct: 0, rollouts: 0 } },
  });
  const later = await play('5');
  expect(later[0]?.health).toMatchObject([{ game: 'sort', window: { lo: 0, hi: 1 } }]);
  expect(later.at(-1)?.windows).toMatchObject({ sort: { lo: 0, hi: 2, correct: 0 } });
  // One attempt each, and so one refusal for each match that is lost.
  const [last] = later.at(-1)!.health!;
  expect(last!.winRate).toBeLessThan(1);
  expect(last!.winRate + last!.invalidRate!).toBe(1);
});

itOnce('reports the highest difficulty that an agent holds, with its counts', async () => {
  const { stdout } = await agon(
    'evaluate sort local/mock --levels --matches 5'.split(' '),
    await shortSighted(),
  );
  expect(stdout).toMatch(
    /^1 +5 +5 +100\.0% +100\.0 +0\n2 +0 +5 +0\.0% +0\.0 +0\n\nHighest difficulty held: 1 of/m,
  );
});
