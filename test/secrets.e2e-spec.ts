import { loadGame } from '../games/catalogue';
import { toSeed } from '../games/core/chance';
import { drawInstance, seededSetup, startMatch } from '../games/core/match';
import { startArena } from './support/arena';
import { Client, get, http, seatPlayers } from './support/client';
import { bearer } from './support/players';

const SEEDS = Array.from({ length: 20_000 }, (_, index) => `seed ${index}`);

function deal(spec: string, seed: string) {
  const game = loadGame(spec);
  return startMatch(seededSetup(game, toSeed(seed), drawInstance(game, toSeed(seed))));
}

/** All that one seat and one spectator can get out of a live match, in every way there is to ask. */
async function overhear(
  game: string,
  seed: string,
  seat: number,
  moves: [seat: number, turn: number, action: string][],
) {
  const { url } = await startArena();
  const { matchId, players, act } = await seatPlayers(url, game, loadGame(game).seats, seed);
  const [player, spectator] = [players[seat]!, new Client(url, { scenes: true })];
  const responses: unknown[] = [];
  async function pry() {
    const rejoined = new Client(url, { ...player.auth, scenes: true });
    for (const client of [spectator, player, rejoined]) await client.send('match:watch', { matchId });
    await rejoined.send('lobby:watch', {});
    await rejoined.send('lobby:unwatch', {});
    await rejoined.send('match:join', { matchId });
    // When the lobby next speaks is a matter of timing, and it says what its ack said.
    responses.push(rejoined.frames.filter(([name]) => name !== 'lobby:update'));
    rejoined.socket.close();
    for (const path of ['', `/${matchId}`, `/${matchId}/attempts`, `/${matchId}/replay?seat=${seat}`]) {
      responses.push(await http(`${url}/api/matches${path}`, undefined, bearer(player.auth.token!)));
    }
  }
  await pry();
  for (const move of moves) {
    await act(...move);
    await pry();
  }
  const { status, seedHash } = await get(`${url}/api/matches/${matchId}`);
  expect(status).toBe('playing');
  const scrub = (value: unknown) =>
    JSON.stringify(value, (key, field) =>
      ['deadline', 'msLeft', 'createdAt'].includes(key) ? undefined : field,
    )
      .replaceAll(matchId, 'ID')
      .replaceAll(seedHash, 'HASH');
  const heard = { seat: scrub([player.frames, responses]), spectator: scrub(spectator.frames) };
  expect(heard.seat + heard.spectator).not.toContain(toSeed(seed));
  expect(heard.seat + heard.spectator).not.toContain(seed);
  return heard;
}

// Each test plays two matches that differ only in a secret. Not one byte that is overheard may differ.
describe('a live match', () => {
  it("gives away no opponent's card in poker", async () => {
    const seedOf = (cards: string) =>
      SEEDS.find((seed) => deal('kuhn-poker', seed).drawn.join('') === cards)!;
    const hear = (cards: string) =>
      overhear('kuhn-poker', seedOf(cards), 0, [
        [0, 0, 'fold'],
        [0, 0, 'check'],
        [1, 1, 'bet'],
      ]);
    const [againstJack, againstKing, holdingKing] = [await hear('QJ'), await hear('QK'), await hear('KJ')];
    expect(againstJack).toEqual(againstKing);
    expect(holdingKing.spectator).toEqual(againstJack.spectator);
    expect(holdingKing.seat).not.toEqual(againstJack.seat);
  });

  it("gives away no card of one's own hand in Hanabi", async () => {
    const hands = (seed: string) => deal('mini-hanabi', seed).drawn;
    const seedOf = (own: string) => SEEDS.find((seed) => hands(seed).join(' ') === `${own} R1 Y1 Y1`)!;
    const hear = (own: string) =>
      overhear('mini-hanabi', seedOf(own), 0, [
        [0, 0, 'hint +1 R'],
        [1, 1, 'hint +1 G'],
        [1, 1, 'hint +1 2'],
      ]);
    expect(await hear('R1 Y1 R2')).toEqual(await hear('Y1 R1 Y2'));
  });

  it('gives away no word, role, refused description or early vote in Chameleon', async () => {
    const game = 'chameleon:rounds=1';
    const hear = (seed: string, refused: string, vote: string) =>
      overhear(game, seed, 0, [
        [0, 0, 'say first remark'],
        [1, 1, refused],
        [1, 1, 'say second remark'],
        [2, 2, 'say third remark'],
        [1, 4, vote],
      ]);
    // The pair and which word is whose stay the same; only the chameleon's seat differs.
    const wordsOf = (seed: string) =>
      JSON.stringify([deal(game, seed).setup.instance, deal(game, seed).drawn.slice(1)]);
    const chameleonAt = (seat: number) => (seed: string) => deal(game, seed).cast[seat]!.role === 'chameleon';
    const one = SEEDS.find(chameleonAt(1))!;
    const other = SEEDS.find((seed) => chameleonAt(2)(seed) && wordsOf(seed) === wordsOf(one))!;

    const heard = await hear(one, 'whisper this', 'vote 0');
    expect(heard).toEqual(await hear(other, 'mutter that', 'vote 2'));
    const words = Object.values(deal(game, one).setup.instance as Record<string, string>);
    const wordsIn = (text: string) => words.filter((word) => new RegExp(`\\b${word}\\b`).test(text));
    expect(wordsIn(heard.seat)).toHaveLength(1);
    expect(wordsIn(heard.spectator)).toEqual([]);
    expect(heard.seat).not.toContain('player 1');
  });
});
