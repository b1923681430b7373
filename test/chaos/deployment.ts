import { launch } from '../support/command';
import { ADMIN_TOKEN } from '../support/players';
import { afterTest, scratchFolder, until } from '../support/scratch';
import { freePort, startPostgres, startRedis } from '../support/services';

type Env = Record<string, string>;

/** Something that a fault can take away. `start` resolves once it is ready again. */
export interface Part {
  crash(): Promise<unknown>;
  start(): Promise<unknown>;
}

export interface Deployment {
  readonly urls: readonly string[];
  readonly processes: readonly AgonProcess[];
  /** What can crash, by kind of fault. A fault strikes one of the groups, and all of its parts at once. */
  readonly targets: Readonly<Record<string, readonly (readonly Part[])[]>>;
  /** With this, a command finds the stored matches. */
  readonly storage: Env;
}

/** A server or a worker, through all its restarts. */
export class AgonProcess implements Part {
  /** Each end that no fault caused. */
  readonly deaths: string[] = [];
  private readonly runs: ReturnType<typeof launch>[] = [];
  private readonly killed = new Set<unknown>();

  constructor(
    readonly name: string,
    private readonly args: string[],
    private readonly env: Env,
  ) {}

  get log() {
    return this.runs.map(({ output }) => output.stderr).join('');
  }

  async start() {
    const run = launch([...this.args, '--json'], { env: this.env });
    this.runs.push(run);
    let death: string | undefined;
    void run.ended.then(({ code, stderr }) => {
      death = `${this.name} ended with ${code}: ${stderr.slice(-1000)}`;
      if (!this.killed.has(run)) this.deaths.push(death);
    });
    await until(() => death ?? run.output.stdout.endsWith('\n'));
    if (death) throw new Error(death);
  }

  async crash() {
    const run = this.runs.at(-1)!;
    this.killed.add(run);
    await run.kill('SIGKILL');
  }
}

export async function oneServer(env: Env): Promise<Deployment> {
  const storage = { AGON_DATA: scratchFolder() };
  const { url, server } = await newServer('server', { ...env, ...storage });
  await server.start();
  return { urls: [url], processes: [server], targets: { 'every server': [[server]] }, storage };
}

export async function cluster(env: Env): Promise<Deployment> {
  const postgres = await startPostgres();
  afterTest(postgres.close);
  // It comes back empty from each crash.
  const redis = await startRedis({ appendonly: 'no' });
  afterTest(redis.close);
  const storage = { DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  const nodeEnv = () => ({ ...env, ...storage, AGON_DATA: scratchFolder() });
  const listeners = await Promise.all(
    [1, 2].map((number) => newServer(`server-${number}`, { ...nodeEnv(), AGON_RUN_AGENTS: 'false' })),
  );
  const servers = listeners.map(({ server }) => server);
  const workers = [1, 2].map((number) => new AgonProcess(`worker-${number}`, ['worker'], nodeEnv()));
  const processes = [...servers, ...workers];
  await Promise.all(processes.map((each) => each.start()));
  return {
    urls: listeners.map(({ url }) => url),
    processes,
    targets: {
      'one server': servers.map((server) => [server]),
      'every server': [servers],
      'one worker': workers.map((worker) => [worker]),
      PostgreSQL: [[postgres]],
      Redis: [[redis]],
    },
    storage,
  };
}

/** It keeps its port through restarts, so that players find it again. */
async function newServer(name: string, env: Env) {
  const port = await freePort();
  const settings = { ...env, AGON_PORT: String(port), AGON_ADMIN_TOKEN: ADMIN_TOKEN };
  return { url: `http://127.0.0.1:${port}`, server: new AgonProcess(name, ['serve'], settings) };
}
