import { createHash } from 'node:crypto';
import { startArena } from './support/arena';
import { Client, get, register, seatPlayers } from './support/client';
import { until } from './support/scratch';

const refusal = (code: string, message: RegExp = /./) => ({
  ok: false,
  error: { code, message: expect.stringMatching(message) },
});

describe('a room', () => {
  it('plays a match, and then publishes the seed whose hash it gave at the start', async () => {
    const { url } = await startArena();
    const { matchId, players, act } = await seatPlayers(url, 'tictactoe');
    const before = await get(`${url}/api/matches/${matchId}`);
    expect(await players[0].turn(matchId, 0)).toMatchObject({
      game: 'tictactoe',
      seat: 0,
      legalActions: [...'012345678'],
      prompt: expect.stringContaining('<answer>'),
      deadline: expect.any(Number),
    });
    const cells = [...'03142'];
    for (const [turn, cell] of cells.entries()) expect(await act(turn % 2, turn, cell)).toEqual({ ok: true });

    expect(await players[1].end(matchId)).toMatchObject({ status: 'finished', returns: [1, -1] });
    const after = await get(`${url}/api/matches/${matchId}`);
    expect(after.moves).toEqual(cells.map((action, turn) => ({ seat: turn % 2, action })));
    expect(before).toMatchObject({ status: 'playing', seed: null, returns: null });
    expect(createHash('sha256').update(after.seed).digest('hex')).toBe(before.seedHash);
    expect(players[1].all('match:update').map(({ seq }) => seq)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it('names a new match in its ack before its first turn, and leaves out prompts when asked', async () => {
    const { url } = await startArena();
    const bot = await register(url, 'ada', { prompts: false });
    const seenBeforeAck = await new Promise((resolve) =>
      bot.socket.emit('match:create', { game: 'tictactoe', seats: ['me', 'random'] }, () =>
        resolve([...bot.frames]),
      ),
    );
    expect(seenBeforeAck).toEqual([]);
    expect(await bot.first('match:turn')).not.toHaveProperty('prompt');
  });

  it('applies a repeated move once, even after the end, and refuses a stale one', async () => {
    const { url } = await startArena();
    const { matchId, act } = await seatPlayers(url, 'kuhn-poker');
    expect(await Promise.all([act(0, 0, 'bet'), act(0, 0, 'bet')])).toEqual([{ ok: true }, { ok: true }]);
    expect(await act(0, 0, 'check')).toEqual(refusal('stale_turn'));
    expect(await act(1, 0, 'bet')).toEqual(refusal('not_your_turn'));
    await act(1, 1, 'fold');
    expect(await act(1, 1, 'fold')).toEqual({ ok: true });
    expect(await act(1, 2, 'call')).toEqual(refusal('match_over'));
    expect((await get(`${url}/api/matches/${matchId}`)).moves).toHaveLength(2);
  });

  it('explains an illegal move, and forfeits at the third', async () => {
    const { url } = await startArena();
    const { matchId, players, act } = await seatPlayers(url, 'kuhn-poker');
    expect(await act(0, 0, 'raise')).toEqual(refusal('illegal_move', /check, bet/));
    expect(await players[0].send('match:act', { matchId, turn: 0, reply: 'I bet.' })).toEqual(
      refusal('unreadable_reply'),
    );
    expect(await players[0].send('match:act', { matchId, turn: 0, reply: '\\boxed{Bet}' })).toEqual({
      ok: true,
    });
    for (let attempt = 0; attempt < 3; attempt++) await act(1, 1, 'check');
    expect(await players[0].end(matchId)).toMatchObject({ status: 'finished', returns: [2, -2] });
  });

  it('counts a numbered attempt once, however often it is sent', async () => {
    const { url } = await startArena();
    const { matchId, players, act } = await seatPlayers(url, 'tictactoe');
    for (let copy = 0; copy < 4; copy++) {
      const ack = await players[0].send('match:act', { matchId, turn: 0, action: '9', attempt: 1 });
      expect(ack).toEqual(refusal('illegal_move'));
    }
    expect(await act(0, 0, '4')).toEqual({ ok: true });
  });

  it('refuses wrong specs, payloads and senders clearly, and plays on', async () => {
    const { url } = await startArena();
    const { matchId, players, act } = await seatPlayers(url, 'tictactoe');
    const [player, stranger, spectator] = [players[0], await register(url, 'stranger'), new Client(url)];
    const create = (game: string, ...seats: string[]) => player.send('match:create', { game, seats });

    expect(await player.send('queue:join', { game: 'tictacto' })).toEqual(
      refusal('unknown_game', /tictactoe\?/),
    );
    expect(await create('hanabi:player=3')).toEqual(refusal('bad_spec', /players\?/));
    expect(await create('hanabi:players=9')).toEqual(refusal('bad_spec', /2 to 5/));
    expect(await create('tictactoe', 'me')).toEqual(refusal('bad_seats', /2 seats/));
    expect(await create('tictactoe', 'me', 'randon')).toEqual(refusal('unknown_agent', /random\?/));
    expect(await create('tictactoe', 'me', 'human')).toEqual(refusal('bad_seats'));
    expect(await create('tictactoe', 'me', 'local/costly')).toEqual(refusal('forbidden'));
    expect(await create('kuhn-poker', 'me', 'minimax')).toEqual(refusal('unable_agent'));
    for (const payload of [
      [],
      [null],
      [7],
      ['text'],
      [[]],
      [{ matchId }],
      [{ matchId, turn: '0', action: '4' }],
      [{ matchId, turn: 0 }],
    ]) {
      expect(await player.send('match:act', ...payload)).toEqual(refusal('bad_request'));
    }
    player.socket.emit('match:act', null);
    expect(await player.send('match:akt', {})).toEqual(refusal('unknown_event', /match:act\?/));
    expect(await player.send('match:watch', { matchId: 'none' })).toEqual(refusal('not_found'));
    expect(await stranger.send('match:act', { matchId, turn: 0, action: '4' })).toEqual(
      refusal('not_seated'),
    );
    expect(await stranger.send('match:join', { matchId })).toEqual(refusal('no_open_seat'));
    expect(await spectator.send('match:resign', { matchId })).toEqual(refusal('unauthorized'));
    const impostor = new Client(url, { token: 'guess' });
    const error = await new Promise((resolve) => impostor.socket.on('connect_error', resolve));
    expect(error).toMatchObject({ data: { code: 'unauthorized' } });

    expect(await act(0, 0, '4')).toEqual({ ok: true });
  });

  it('counts both of two simultaneous votes', async () => {
    const { url } = await startArena();
    const { matchId, players, act } = await seatPlayers(url, 'chameleon:rounds=1', 3);
    for (const seat of [0, 1, 2]) await act(seat, seat, `say remark ${seat}`);
    const acks = await Promise.all([act(2, 5, 'vote 0'), act(0, 3, 'vote 1'), act(1, 4, 'vote 0')]);
    expect(acks).toEqual(Array(3).fill({ ok: true }));
    expect(await players[0].end(matchId)).toMatchObject({ status: 'finished' });
    expect(players[0].all('match:turn').map(({ turn }) => turn)).toEqual([0, 3]);
  });

  it('forfeits a seat that resigns, and voids a match left before its start', async () => {
    const { url } = await startArena();
    const { matchId, players } = await seatPlayers(url, 'tictactoe');
    await players[1].send('match:resign', { matchId });
    expect(await players[0].end(matchId)).toMatchObject({ returns: [1, -1], reason: 'Seat 1 resigned.' });

    const waiting = await players[0].send('match:create', { game: 'tictactoe', seats: ['me', 'open'] });
    await players[0].send('match:resign', waiting);
    expect(await players[0].end(waiting.matchId)).toMatchObject({ status: 'void', returns: null });
  });

  it('holds a seat until its clock runs out, and tells the player on its return', async () => {
    const { url } = await startArena({ AGON_TURN_SECONDS: '1' });
    const { matchId, players } = await seatPlayers(url, 'tictactoe');
    players[0].socket.close();
    expect(await players[1].end(matchId)).toMatchObject({
      returns: [-1, 1],
      reason: 'Seat 0 ran out of time.',
    });
    expect(await new Client(url, players[0].auth).end(matchId)).toMatchObject({ returns: [-1, 1] });
  });

  it('gives a new connection the open turn, and the seat stays when the old one closes', async () => {
    const { url } = await startArena();
    const { matchId, players, act } = await seatPlayers(url, 'tictactoe');
    const turn = await players[0].turn(matchId, 0);
    const again = new Client(url, players[0].auth);
    expect(await again.turn(matchId, 0)).toEqual(turn);
    players[0].socket.close();
    await again.send('match:act', { matchId, turn: 0, action: '4' });
    await act(1, 1, '0');
    expect((await again.turn(matchId, 2)).legalActions).toEqual([...'1235678']);
  });

  it('updates a spectator until it stops watching', async () => {
    const { url } = await startArena();
    const { matchId, players, act } = await seatPlayers(url, 'tictactoe');
    const spectator = new Client(url);
    const { seq } = await spectator.send('match:watch', { matchId });
    await act(0, 0, '4');
    await until(() => spectator.all('match:update').length);
    await spectator.send('match:unwatch', { matchId });
    await act(1, 1, '0');
    await players[0].turn(matchId, 2);
    await spectator.send('match:unwatch', { matchId });
    expect(spectator.all('match:update').map((update) => update.seq)).toEqual([seq + 1]);
  });
});
