import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { agonJson, BIN } from './support/command';
import { ROOT, runIn } from './support/installed';
import { itWithPython, PYTHON } from './support/python';
import { scratchFolder } from './support/scratch';

const example = (name: string) => join(ROOT, 'examples', name);

/** The solver's report on the policy.json of a folder. */
async function measure(cwd: string) {
  const evaluate = ['evaluate', 'kuhn-poker', 'table', '--exact', '--matches', '2'];
  const report = await agonJson(['--plugin', example('table.mjs'), ...evaluate], { cwd });
  expect(report.samples).toBeNull();
  return report;
}

describe('the examples', () => {
  it('measure 11/24 for an empty table, which is uniform, and 0 for an equilibrium', async () => {
    const folder = scratchFolder();
    const save = (table: object) => writeFileSync(join(folder, 'policy.json'), JSON.stringify(table));
    save({});
    const uniform = await measure(folder);
    expect(uniform.exploitability).toBeCloseTo(11 / 24, 9);

    const sets: { situation: string; actions: string[]; equilibrium: number[] }[] = uniform.policy;
    const rows = sets.map(({ situation, actions, equilibrium }) => [
      situation,
      Object.fromEntries(actions.map((action, index) => [action, equilibrium[index]])),
    ]);
    save(Object.fromEntries(rows));
    expect((await measure(folder)).exploitability).toBeCloseTo(0, 9);
  }, 60_000);

  itWithPython(
    'train a table by self-play until it is less exploitable than 0.1',
    async () => {
      const folder = scratchFolder();
      const env = { AGON_BIN: BIN, PYTHONPATH: join(ROOT, 'agents/python') };
      await runIn(folder, PYTHON, [example('kuhn_selfplay.py')], env);
      expect((await measure(folder)).exploitability).toBeLessThan(0.1);
    },
    180_000,
  );
});
