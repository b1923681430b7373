import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProgram } from 'typescript';

/** Types included, which a module does not list when it runs. */
function exportsOf(path: string): string[] {
  const program = createProgram([path], { noResolve: true, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

it.each([
  ['index.ts', 'sdk.md', ['AgentDefinition', 'Policy', 'Question', 'defineAgent']],
  ['sdk/index.ts', 'sdk.md', ['ArenaError', 'Bot', 'Move', 'PlayOptions', 'Result', 'Turn', 'play']],
  ['envs/index.ts', 'environments-wire.md', ['Env', 'Info', 'MakeOptions', 'Windows', 'make']],
])('%s exports exactly the names that are kept for good, and %s has each', (entry, page, names) => {
  expect(exportsOf(join(__dirname, entry)).sort()).toEqual(names);
  const text = readFileSync(join(__dirname, '../docs', page), 'utf8');
  expect(names.filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
});
