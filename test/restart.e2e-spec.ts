import { setTimeout as sleep } from 'node:timers/promises';
import { anyMove, Client, get, register, seatPlayers } from './support/client';
import { agon, agonJson, launchServer, parseLines, verifyStored } from './support/command';
import { itOnce } from './support/engine';
import { scratchFolder, until } from './support/scratch';

describe('a server', () => {
  it('keeps every acked move through kill -9, and every match goes on', async () => {
    const data = scratchFolder();
    const first = await launchServer(data);
    const bot = await register(first.url, 'ada');
    const acked: { matchId: string; turn: number; action: string }[] = [];
    bot.socket.on('match:turn', (turn) => {
      const move = { matchId: turn.matchId, turn: turn.turn, action: anyMove(turn) };
      bot.socket.emit('match:act', move, () => acked.push(move) === 40 && first.kill('SIGKILL'));
    });
    const creations = Array.from({ length: 20 }, () =>
      bot.send('match:create', { game: 'chameleon:rounds=4', seats: ['me', 'random', 'me'] }),
    );
    await Promise.all(creations);
    await first.ended;

    const { url } = await launchServer(data);
    expect((await get(`${url}/api/matches?status=playing`)).items.length).toBeGreaterThan(0);
    new Client(url, bot.auth).autoplay();
    await until(async () => (await get(`${url}/api/matches?status=finished`)).items.length === 20);
    for (const { matchId, turn, action } of acked) {
      const attempts = await get(`${url}/api/matches/${matchId}/attempts`);
      expect(attempts.filter((each: { turn: number }) => each.turn === turn)).toEqual([
        expect.objectContaining({ action }),
      ]);
    }
    expect(await verifyStored(data)).toEqual({ checked: 20, failed: 0 });
  });

  it('shuts down cleanly, and counts no downtime against a clock', async () => {
    const data = scratchFolder();
    const first = await launchServer(data, ['--turn-seconds', '4']);
    const { matchId, players } = await seatPlayers(first.url, 'tictactoe');
    const { deadline } = await players[0].turn(matchId, 0);
    const reason = new Promise((resolve) => players[0].socket.on('disconnect', resolve));
    const { code, stderr } = await first.kill('SIGTERM');
    expect(code).toBe(0);
    expect(parseLines(stderr).map(({ msg }) => msg)).toEqual(['Listening', 'Shutting down']);
    // After any other reason, socket.io's client would not come back by itself.
    expect(await reason).toBe('transport close');
    await sleep(deadline - Date.now());

    const { url } = await launchServer(data);
    const back = new Client(url, players[0].auth);
    expect((await back.turn(matchId, 0)).deadline).toBeGreaterThan(deadline);
    expect(await back.send('match:act', { matchId, turn: 0, action: '4' })).toEqual({ ok: true });
  });

  itOnce('fills the ratings on its first start with --demo, and only then', async () => {
    const data = scratchFolder();
    const first = await launchServer(data, ['--demo']);
    await until(() => first.output.stderr.includes('A tournament has finished'));
    const ratings = await get(`${first.url}/api/ratings`);
    expect(ratings.players.at(-1).name).toBe('random');
    await first.kill('SIGKILL');

    const { url } = await launchServer(data, ['--demo']);
    expect(await get(`${url}/api/ratings`)).toEqual(ratings);
    expect(await agonJson(['rate', '--data', data])).toEqual(ratings);
  });

  it('names the cause when it cannot start', async () => {
    const data = scratchFolder();
    const { url } = await launchServer(data);
    expect(await agon(['serve', '--data', data])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Another agon process'),
    });
    expect(await agon(['serve', '--port', new URL(url).port])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('is in use'),
    });
    expect(await agon(['serve', '--port', 'many'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--port: must be'),
    });
    const env = { AGON_TURN_SECONDS: '-1' };
    expect(await agon(['serve'], { env })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('AGON_TURN_SECONDS'),
    });
  });
});
