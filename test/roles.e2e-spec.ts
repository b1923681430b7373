import { requestSchemas } from '../agents/protocol/socket';
import { startArena } from './support/arena';
import { Client, get, http, register } from './support/client';
import { ADMIN_TOKEN, bearer, startAdministered } from './support/players';
import { until } from './support/scratch';

// Who may do what. `ok` is an acceptance, a number is an HTTP status, and a word is the code in an ack.
// The mover has seat 0 of each match, whose turn it is; the opponent has seat 1; the outsider has no seat.
// {live} is a match in play, {ended} one that is over, and {waiting} one in which seat 1 is still open.
// {env} is an environment that the mover has opened.
// The admin token opens no socket: `no_entry` is a refused connection. Rotation is last, as it uses up the tokens.
const TABLE = `
                                            spectator     outsider      opponent       mover     admin
GET /api/health                             ok            ok            ok             ok        ok
GET /metrics                                ok            ok            ok             ok        ok
POST /api/players                           ok            ok            ok             ok        ok
GET /api/players/entry                      ok            ok            ok             ok        ok
GET /api/games                              ok            ok            ok             ok        ok
GET /api/games/{game}                       ok            ok            ok             ok        ok
GET /api/games/{game}/picture               ok            ok            ok             ok        ok
GET /api/matches                            ok            ok            ok             ok        ok
GET /api/matches/{live}                     ok            ok            ok             ok        ok
GET /api/matches/{live}/attempts            403           403           403            403       403
GET /api/matches/{ended}/attempts           ok            ok            ok             ok        ok
GET /api/matches/{live}/replay              403           403           403            403       403
GET /api/matches/{ended}/replay             ok            ok            ok             ok        ok
GET /api/ratings                            ok            ok            ok             ok        ok
GET /api/ratings/history                    ok            ok            ok             ok        ok
GET /api/ratings/head-to-head               ok            ok            ok             ok        ok
GET /api/tournaments                        ok            ok            ok             ok        ok
GET /api/tournaments/{tournament}           ok            ok            ok             ok        ok
POST /api/tournaments                       401           403           403            403       ok
POST /api/tournaments/estimate              401           403           403            403       ok
POST /api/tournaments/{tournament}/pause    401           403           403            403       ok
POST /api/tournaments/{tournament}/resume   401           403           403            403       ok
POST /api/tournaments/{tournament}/cancel   401           403           403            403       ok
POST /api/batches                           401           403           403            403       ok
GET /api/batches/{batch}                    401           403           403            403       ok
GET /api/batches/{batch}/lines              401           403           403            403       ok
GET /api/runs                               ok            ok            ok             ok        ok
GET /api/runs/{run}                         ok            ok            ok             ok        ok
POST /api/envs                              401           ok            ok             ok        ok
POST /api/envs/{env}/reset                  401           404           404            ok        404
POST /api/envs/{env}/step                   401           404           404            ok        404
POST /api/envs/{env}/sample                 401           404           404            ok        404
DELETE /api/envs/{env}                      401           404           404            ok        404
POST /api/advantages                        401           ok            ok             ok        ok
GET /api/invitations                        401           403           403            403       ok
POST /api/invitations                       401           403           403            403       ok
POST /api/invitations/{invitation}/revoke   401           403           403            403       ok
GET /api/players                            401           403           403            403       ok
POST /api/players/{player}/revoke           401           403           403            403       ok
POST /api/players/{player}/reissue          401           403           403            403       ok
POST /api/players/{player}/ban              401           403           403            403       ok
POST /api/players/{player}/unban            401           403           403            403       ok

lobby:watch                                 ok            ok            ok             ok        no_entry
lobby:unwatch                               ok            ok            ok             ok        no_entry
queue:join                                  unauthorized  ok            ok             ok        no_entry
queue:leave                                 unauthorized  ok            ok             ok        no_entry
match:create                                unauthorized  ok            ok             ok        no_entry
match:watch {live}                          ok            ok            ok             ok        no_entry
match:unwatch {live}                        ok            ok            ok             ok        no_entry
match:join {waiting}                        unauthorized  ok            ok             ok        no_entry
match:join {live}                           unauthorized  no_open_seat  ok             ok        no_entry
match:fill {waiting}                        unauthorized  not_seated    not_seated     ok        no_entry
match:act {live}                            unauthorized  not_seated    not_your_turn  ok        no_entry
match:resign {live}                         unauthorized  not_seated    ok             ok        no_entry
match:rematch {ended}                       unauthorized  not_seated    ok             ok        no_entry

POST /api/players/rotate                    401           ok            ok             ok        401
`;

const [ROLES = [], ...ROWS] = TABLE.trim()
  .split(/\n+/)
  .map((line) => line.split(/ {2,}/));

const game = 'kuhn-poker';
const PLAN = { games: [game], agents: ['random', 'heuristic'], matches: 2 };
const BATCH = { games: [game], agent: 'random', matches: 1 };

/** An arena with one client in each role. */
async function stage() {
  const { url, admin } = await startAdministered();
  const clients = {
    spectator: new Client(url),
    outsider: await register(url, 'outsider'),
    opponent: await register(url, 'opponent'),
    mover: await register(url, 'mover'),
  };
  let count = 0;
  const asAdmin = async (path: string, body = {}) => (await admin(path, body)).body;
  const start = async (plan: object) => (await asAdmin('tournaments', plan)).id;
  const rated = await start(PLAN);
  await until(async () => (await get(`${url}/api/tournaments/${rated}`)).status === 'finished');
  const { id: batch, run } = await asAdmin('batches', BATCH);
  await until(async () => (await admin(`batches/${batch}`)).body.status === 'finished');

  /** What each placeholder stands for. It is made anew for each cell, since a request may use it up. */
  const waiting = async () =>
    (await clients.mover.send('match:create', { game, seats: ['me', 'open'] })).matchId;
  const after = (before: () => Promise<string>, client: Client, name: string) => async () => {
    const matchId = await before();
    await client.send(name, { matchId });
    return matchId;
  };
  const live = after(waiting, clients.opponent, 'match:join');
  const props: Record<string, () => Promise<string> | string> = {
    game: () => game,
    player: async () => (await asAdmin('players', { name: `bystander ${count++}` })).id,
    invitation: async () => (await asAdmin('invitations')).items[0].id,
    env: async () => {
      const asMover = bearer(clients.mover.auth.token!);
      const { id } = (await http(`${url}/api/envs`, { game }, asMover)).body;
      await http(`${url}/api/envs/${id}/reset`, {}, asMover);
      return id;
    },
    batch: () => batch,
    run: () => run,
    waiting,
    live,
    ended: after(live, clients.opponent, 'match:resign'),
    // It waits for a player who never moves.
    tournament: () => start({ ...PLAN, name: `cup ${count++}`, players: ['outsider'] }),
  };

  async function call(request: string, token: string | undefined) {
    const [method, path] = request.split(' ') as [string, string];
    const query = path.endsWith('head-to-head') ? '?a=random&b=heuristic' : '';
    const body = {
      ...(/tournaments(\/estimate)?$/.test(path) && PLAN),
      ...(path === '/api/batches' && BATCH),
      ...(path === '/api/envs' && { game }),
      ...(path.endsWith('/step') && { actions: [0, null] }),
      ...(path === '/api/advantages' && { estimator: 'rae', trajectories: [] }),
      ...(path === '/api/players' && { name: `newcomer ${count++}` }),
    };
    const response = await fetch(url + path + query, {
      method,
      headers: { 'content-type': 'application/json', ...(token && bearer(token)) },
      body: method === 'GET' ? undefined : JSON.stringify(body),
    });
    await response.text();
    return response.ok ? 'ok' : String(response.status);
  }

  async function emit(request: string, client: Client) {
    const [name, matchId] = request.split(' ') as [string, string?];
    const isIn = client.socket.connected || (await client.greeting()) === 'connected';
    if (!isIn) return 'no_entry';
    const ack = await client.send(name, {
      game,
      matchId,
      seats: ['me', 'open'],
      agent: 'random',
      turn: 0,
      action: 'bet',
    });
    return ack.ok ? 'ok' : ack.error.code;
  }

  return async (row: string, role: string) => {
    const [, prop] = /\{(\w+)\}/.exec(row) ?? [];
    const request = prop ? row.replace(`{${prop}}`, await props[prop]!()) : row;
    const client = clients[role as keyof typeof clients] as Client | undefined;
    return row.includes('/')
      ? call(request, client ? client.auth.token : ADMIN_TOKEN)
      : emit(request, client ?? new Client(url, { token: ADMIN_TOKEN }));
  };
}

it('lets each role do what the table says, and no more', async () => {
  const attempt = await stage();
  const found = [];
  for (const [request = ''] of ROWS) {
    const row = [request];
    for (const role of ROLES) row.push(await attempt(request, role));
    found.push(row.join('  '));
  }
  expect(found).toEqual(ROWS.map((row) => row.join('  ')));
});

it('has a row for every route and event', async () => {
  const { paths } = await get(`${(await startArena()).url}/api/docs-json`);
  const routes = Object.entries<object>(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const shapes = (requests: string[]) =>
    new Set(requests.map((each) => each.replace(/ ?\{\w+\}/g, (found) => (found[0] === ' ' ? '' : '*'))));
  expect(shapes(ROWS.map(([request = '']) => request))).toEqual(
    shapes([...routes, ...Object.keys(requestSchemas)]),
  );
});
