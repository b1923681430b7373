import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { bin, dependencies } from '../../package.json';
import { afterTest, scratchFolder } from './scratch';

export const ROOT = resolve(__dirname, '../..');

let modules: string | undefined;
afterAll(() => modules && rmSync(dirname(modules), { recursive: true }));

/**
 * A user's project that holds what `npm pack` makes. The declared dependencies, and no others, are linked
 * from the checkout, since fetching them and compiling SQLite would take minutes.
 */
export function installedProject() {
  modules ??= install();
  const folder = scratchFolder();
  symlinkSync(modules, join(folder, 'node_modules'));
  return { folder, bin: join(modules, 'agon-arena', bin.agon) };
}

function install() {
  const folder = join(mkdtempSync(join(tmpdir(), 'agon-installed-')), 'node_modules');
  const link = (target: string, name: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    symlinkSync(target, join(folder, name));
  };
  for (const name of Object.keys(dependencies)) link(join(ROOT, 'node_modules', name), name);
  const env = { ...process.env, AGON_ENSURING: '1' };
  const tarball = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
    cwd: ROOT,
    env,
    encoding: 'utf8',
  });
  mkdirSync(join(folder, 'agon-arena'));
  execFileSync('tar', ['-xzf', tarball.trim(), '-C', 'agon-arena', '--strip-components=1'], { cwd: folder });
  link(join(folder, 'agon-arena', bin.agon), '.bin/agon');
  return folder;
}

/** Runs a user's program to its end. It rejects with the program's output if that fails. */
export async function runIn(
  folder: string,
  file: string,
  args: string[],
  env: Record<string, string> = {},
  input = '',
) {
  const running = promisify(execFile)(file, args, {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder, AGON_DATA: join(folder, 'data'), ...env },
  });
  afterTest(() => running.child.kill('SIGKILL'));
  running.child.stdin?.on('error', () => undefined).end(input);
  return (await running.catch((error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`))))
    .stdout;
}
