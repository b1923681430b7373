import fc from 'fast-check';
import { requestSchemas } from '../agents/protocol/socket';
import { Client, get, seatPlayers } from './support/client';
import { actions, agentSpecs, FUZZ, gameSpecs, oddText, replies } from './support/fuzz';
import { ADMIN_TOKEN, bearer, startAdministered } from './support/players';

const UNLIMITED = { AGON_SOCKET_RATE: '1e9', AGON_HTTP_RATE: '1e9' };

const junk = fc.oneof(oddText, fc.jsonValue({ maxDepth: 2 }));
/** An object whose fields are mostly of the right kind, and now and then missing or anything at all. */
function roughly(fields: Record<string, fc.Arbitrary<unknown>>) {
  const rough = Object.entries(fields).map(([name, field]) => [
    name,
    fc.oneof({ arbitrary: field, weight: 10 }, junk, fc.constant(undefined)),
  ]);
  return fc.record<Record<string, unknown>>(Object.fromEntries(rough));
}

const refusal = { code: expect.not.stringMatching(/^(internal|unavailable)$/), message: expect.any(String) };
// Searches would start threads, and run on after the test.
const seats = fc.oneof(
  fc.constantFrom('me', 'open', 'random'),
  agentSpecs.filter((spec) => !/mcts|nash|minimax/.test(spec)),
);

it('acknowledges any socket request, and never with a fault of its own', async () => {
  const { url } = await startAdministered(UNLIMITED);
  const { matchId, players } = await seatPlayers(url, 'negotiation');
  const clients = [...players, new Client(url)];
  const matchIds = [matchId];
  const payload = roughly({
    game: fc.oneof(gameSpecs, fc.constant('tictactoe')),
    seats: fc.array(seats, { minLength: 2, maxLength: 2 }),
    seed: oddText,
    agent: seats,
    matchId: fc.nat(),
    turn: fc.nat(2),
    attempt: fc.constantFrom(1, 2, undefined),
    fillAfterSeconds: fc.double({ min: 0, max: 100 }),
  });
  const answer = fc.oneof(fc.record({ action: actions }), fc.record({ reply: replies }));
  const wellFormed = fc.tuple(payload, answer).map((parts) => [Object.assign({}, ...parts)]);
  const args = fc.oneof(
    { arbitrary: wellFormed, weight: 5 },
    fc.array(fc.oneof(junk, fc.uint8Array()), { maxLength: 2 }),
  );
  const names = fc.oneof({ arbitrary: fc.constantFrom(...Object.keys(requestSchemas)), weight: 20 }, oddText);

  expect(await players[0].send('match:watch', { matchId: 'a\0' })).toMatchObject({ error: refusal });
  const accepted = new Set<string>();
  const property = fc.asyncProperty(fc.nat(2), names, args, async (sender, name, [first, ...rest]) => {
    const pick = (first as { matchId?: unknown } | undefined)?.matchId;
    const aimed = Number.isInteger(pick)
      ? { ...(first as object), matchId: matchIds[Number(pick) % matchIds.length] }
      : first;
    const ack = await clients[sender]!.send(name, aimed, ...rest);
    if (!ack.ok) return expect(ack).toMatchObject({ ok: false, error: refusal });
    accepted.add(name);
    if (name === 'match:create') matchIds.push(ack.matchId);
  });
  await fc.assert(property, { ...FUZZ, numRuns: 600 });
  expect([...accepted]).toEqual(expect.arrayContaining(['match:create', 'match:join', 'queue:join']));
});

it('answers any handshake with a connection or a reason', async () => {
  const { url } = await startAdministered(UNLIMITED);
  const auths = roughly({ token: fc.option(oddText), prompts: fc.boolean(), scenes: fc.boolean() });
  const property = fc.asyncProperty(auths, async (auth) => {
    const client = new Client(url, auth);
    const greeting = await client.greeting();
    if (greeting !== 'connected') expect(greeting).toMatchObject(refusal);
    client.socket.close();
  });
  await fc.assert(property, { ...FUZZ, numRuns: 50 });
});

it('answers any request to a documented route, and refuses only in JSON', async () => {
  const { url } = await startAdministered(UNLIMITED);
  const { matchId, players } = await seatPlayers(url, 'tictactoe');
  await players[0].send('match:resign', { matchId });
  const { paths } = await get(`${url}/api/docs-json`);

  const value = fc.oneof(
    oddText,
    gameSpecs,
    fc.constantFrom(matchId, 'player 0', 'finished', 'csv', '2030-01-01'),
  );
  const body = fc.oneof(
    roughly({
      name: oddText,
      games: fc.array(gameSpecs, { maxLength: 2 }),
      agents: fc.array(seats, { maxLength: 3 }),
    }).map((each) => JSON.stringify(each)),
    fc.json({ maxDepth: 2 }),
    oddText,
    fc.constant('['.repeat(40_000) + ']'.repeat(40_000)),
  );
  type Operation = { parameters?: { name: string }[] };
  const routes = Object.entries<Record<string, Operation>>(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, { parameters = [] }]) => {
      const key = fc.constantFrom('a[b]', ...parameters.map(({ name }) => name));
      return fc.record({
        method: fc.constant(method.toUpperCase()),
        // Dots alone would lead out of the API.
        path: value.map((text) =>
          path.replace(/\{\w+\}/g, () =>
            encodeURIComponent(Buffer.from(text).toString()).replace(/^\.+$/, '%'),
          ),
        ),
        query: fc.array(fc.tuple(key, value), { maxLength: 3 }),
        body: method === 'get' ? fc.constant(undefined) : body,
        type: fc.constantFrom('json', 'json', 'json', 'json; charset=x', 'x-www-form-urlencoded'),
      });
    }),
  );
  const property = fc.asyncProperty(fc.oneof(...routes), async ({ method, path, query, body, type }) => {
    const headers = { 'content-type': `application/${type}`, ...bearer(ADMIN_TOKEN) };
    const response = await fetch(`${url}${path}?${new URLSearchParams(query)}`, { method, headers, body });
    const text = await response.text();
    if (!response.ok) expect(JSON.parse(text)).toMatchObject({ error: refusal });
  });
  await fc.assert(property, { ...FUZZ, numRuns: 250 });
});
