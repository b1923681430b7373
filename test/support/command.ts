import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { databaseOf } from './engine';
import { afterTest, scratchFolder, until } from './scratch';

export const BIN = resolve(__dirname, '../../dist/src/main.js');

export const words = (line: string) => line.split(' ');

export const parseLines = (text: string) =>
  text.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));

interface Options {
  env?: Record<string, string>;
  input?: string;
  nodeFlags?: string[];
  cwd?: string;
  /** By default the checkout's. */
  bin?: string;
}

/** Starts the built command. It sees none of the developer's own settings or data. */
export function launch(args: string[], { env, input = '', nodeFlags = [], cwd, bin = BIN }: Options = {}) {
  const folder = scratchFolder();
  const data = args.includes('--data') ? args[args.indexOf('--data') + 1] : env?.AGON_DATA;
  const child = spawn(process.execPath, [...nodeFlags, bin, ...args], {
    cwd: cwd ?? folder,
    env: { PATH: process.env.PATH, AGON_DATA: folder, AGON_TOKENS: folder, ...databaseOf(data), ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.end(input);
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  const kill = (signal: NodeJS.Signals) => (child.kill(signal), ended);
  afterTest(() => kill('SIGKILL'));
  return { pid: child.pid!, output, ended, kill };
}

export const agon = (args: string[], options?: Options) => launch(args, options).ended;

export async function agonJson(args: string[], options?: Options) {
  const { code, stdout, stderr } = await agon([...args, '--json'], options);
  if (code !== 0) throw new Error(`agon ${args.join(' ')} ended with ${code}: ${stderr}`);
  return JSON.parse(stdout);
}

/** The stored matches of a data folder. */
export async function exportTraces(data: string, options?: Options) {
  const { code, stdout, stderr } = await agon(['export', '--format', 'trace', '--data', data], options);
  if (code !== 0) throw new Error(`agon export ended with ${code}: ${stderr}`);
  return parseLines(stdout);
}

/** What `agon verify` makes of the stored matches of a data folder. */
export async function verifyStored(data: string, options?: Options) {
  const { stdout: input } = await agon(['export', '--format', 'trace', '--data', data], options);
  return agonJson(['verify', '-'], { input });
}

/** A server in a process of its own, which can be killed. */
export async function launchServer(data: string, args: string[] = [], options?: Options) {
  const server = launch(['serve', '--json', '--data', data, '--port', '0', ...args], options);
  await until(() => {
    if (server.output.stderr.includes('error: ')) throw new Error(server.output.stderr);
    return server.output.stdout.endsWith('\n');
  });
  return { ...server, url: JSON.parse(server.output.stdout).url as string };
}
