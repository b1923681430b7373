import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { launchServer } from './support/command';
import { installedProject, ROOT, runIn } from './support/installed';
import { startMockModel } from './support/mock-model';
import { itWithPython, PYTHON } from './support/python';
import { scratchFolder } from './support/scratch';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Installing is CI's own first step, so those commands do nothing here. A server is stopped once it is up. */
const SHELL = `set -euo pipefail
npm() { :; }; pip() { :; }; npx() { "$@"; }
agon() {
  if [[ " $* " != *" serve "* ]]; then node_modules/.bin/agon "$@"; return; fi
  node_modules/.bin/agon "$@" --port 0 > serve.out &
  until [ -s serve.out ]; do kill -0 $!; sleep 0.1; done
  kill $!; wait $!
}
`;

/** For a person at tic-tac-toe, who is asked again for as long as a cell is taken. */
const TYPING = [...'012345678'].join('\n') + '\n';

function examplesIn(page: string) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return [...text.matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```$/gms)].map(([, language, file, code]) => ({
    language: language!,
    file,
    code: code!,
  }));
}

describe.each(PAGES)('%s', (page) => {
  it('links only to what exists', () => {
    const links = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g)].map(
      ([, target]) => target!,
    );
    expect(links.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  // What needs other machines is fenced as text.
  const examples = examplesIn(page).filter(({ language, file }) => file ?? language !== 'text');
  if (!examples.length) return;
  const test = examples.some(({ language }) => language === 'python') ? itWithPython : it;
  test('has examples that run, in order, against the installed package', async () => {
    const { folder, bin } = installedProject();
    const model = await startMockModel();
    const usesArena = examples.some(({ language, code }) => language === 'python' || code.includes(':3000'));
    const arena = usesArena ? (await launchServer(scratchFolder(), [], { bin })).url : '';
    const env = { AGON_LOCAL_URL: model.url, OPENAI_BASE_URL: model.url, OPENAI_API_KEY: 'mock' };
    const runners: Record<string, (code: string) => Promise<unknown>> = {
      sh: (code) => runIn(folder, 'bash', ['-c', SHELL + code], env, TYPING),
      js: (code) => runIn(folder, process.execPath, ['--input-type=module', '--eval', code]),
      python: (code) => runIn(folder, PYTHON, ['-c', code]),
      json: (code) =>
        runIn(folder, process.execPath, [bin, 'verify', '-'], {}, JSON.stringify(JSON.parse(code))),
    };
    for (const { language, file, code } of examples) {
      const local = code
        .replaceAll('http://127.0.0.1:3000', arena)
        .replace(/http:\/\/127\.0\.0\.1:800\d\/v1/g, model.url);
      if (file) writeFileSync(join(folder, file), local);
      else await expect(runners[language]?.(local)).resolves.toEqual(expect.any(String));
    }
  }, 180_000);
});
