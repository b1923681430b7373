// Real, private servers for tests. Nothing here needs Jest's globals, which its global set-up lacks.
import { execFile, execFileSync, spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { Client } from 'pg';

export interface Service {
  readonly url: string;
  /** Starts it again, on the same port and with the same data. */
  start(): Promise<void>;
  stop(): Promise<void>;
  /** Ends it with no chance to save anything. */
  crash(): Promise<void>;
  /** Ends it for good, and deletes its data. */
  close(): Promise<void>;
}

export interface Postgres extends Service {
  /** Gives the URL of a fresh, empty database. */
  newDatabase(): Promise<string>;
}

/** Debian keeps PostgreSQL's server off the PATH. */
const DEBIAN_POSTGRES = '/usr/lib/postgresql';

function find(program: string): string | undefined {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  return [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.reverse().map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
  ]
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));
}

export function need(program: string): string {
  const path = find(program);
  if (!path)
    throw new Error(`${program} is not installed. On Debian: apt-get install postgresql redis-server`);
  return path;
}

/** Whether the tests that need a server can run. In CI they must, so there a missing one fails them. */
export function isAvailable(server: 'postgres' | 'redis-server'): boolean {
  return Boolean(process.env.CI || find(server));
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

interface Recipe {
  url: string;
  program: string;
  args: string[];
  options: SpawnOptions & { cwd: string };
  readyLine: RegExp;
  crashSignal: NodeJS.Signals;
}

async function run({ url, program, args, options, readyLine, crashSignal }: Recipe): Promise<Service> {
  let child: ChildProcess | undefined;
  const abandon = () => child?.kill(crashSignal);
  process.once('exit', abandon);

  const start = () =>
    new Promise<void>((resolve, reject) => {
      if (child) return resolve();
      let log = '';
      const hear = (text: Buffer) => {
        log = log.slice(-4000) + text.toString();
        if (readyLine.test(log)) resolve();
      };
      child = spawn(program, args, options).on('error', reject);
      child.stdout?.on('data', hear);
      child.stderr?.on('data', hear);
      child.on('close', () => {
        child = undefined;
        reject(new Error(`${program} did not start:\n${log}`));
      });
    });
  const end = async (signal: NodeJS.Signals) => {
    if (child?.kill(signal)) await once(child, 'close');
  };
  const close = async () => {
    await end(crashSignal);
    process.off('exit', abandon);
    rmSync(options.cwd, { recursive: true, force: true });
  };

  await start();
  return { url, start, stop: () => end('SIGINT'), crash: () => end(crashSignal), close };
}

/** PostgreSQL refuses to run as root. */
function unprivileged(folder: string): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  const [uid, gid] = [id('-u'), id('-g')];
  chownSync(folder, uid, gid);
  return { uid, gid };
}

export async function sql(url: string, statement: string): Promise<Record<string, unknown>[]> {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}

/** Gives the URL of a fresh database on the same server. It blocks, so that a launcher need not be async. */
export function createDatabase(server: string): string {
  const name = `arena_${randomBytes(8).toString('hex')}`;
  execFileSync(need('createdb'), [`--maintenance-db=${server}`, name]);
  return new URL(name, server).href;
}

/** `settings` are those of postgresql.conf. */
export async function startPostgres(settings: Record<string, string> = {}): Promise<Postgres> {
  const [initdb, program] = [need('initdb'), need('postgres')];
  const cwd = mkdtempSync(join(tmpdir(), 'agon-postgres-'));
  const options = { cwd, env: { LC_ALL: 'C' }, ...unprivileged(cwd) };
  const cluster = ['--pgdata=data', '--username=agon', '--auth=trust', '--encoding=UTF8', '--no-sync'];
  await promisify(execFile)(initdb, cluster, options);
  const port = await freePort();
  const all = { port, listen_addresses: '127.0.0.1', unix_socket_directories: '', ...settings };
  const service = await run({
    url: `postgres://agon@127.0.0.1:${port}/postgres`,
    program,
    args: ['-D', 'data', ...Object.entries(all).map(([name, value]) => `--${name}=${value}`)],
    options,
    readyLine: /ready to accept connections/,
    // Every process quits at once, and the next start recovers from the log. SIGKILL would reach only the first.
    crashSignal: 'SIGQUIT',
  });
  const newDatabase = async () => createDatabase(service.url);
  return { ...service, newDatabase };
}

/** `settings` are those of redis.conf. */
export async function startRedis(settings: Record<string, string> = {}): Promise<Service> {
  const program = need('redis-server');
  const port = await freePort();
  const all = { port: `${port}`, bind: '127.0.0.1', save: '', appendonly: 'yes', ...settings };
  return run({
    url: `redis://127.0.0.1:${port}`,
    program,
    args: Object.entries(all).flatMap(([name, value]) => [`--${name}`, value]),
    options: { cwd: mkdtempSync(join(tmpdir(), 'agon-redis-')) },
    readyLine: /Ready to accept connections/,
    crashSignal: 'SIGKILL',
  });
}
