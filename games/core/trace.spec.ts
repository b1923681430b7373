import { readFileSync } from 'node:fs';
import { describeWithReference, referenceFile } from '../../test/support/reference';
import { catalogue, loadGame } from '../catalogue';
import { toSeed } from './chance';
import { replay, seededSetup } from './match';
import { toTrace, verifyTrace } from './trace';

const verify = (trace: unknown) => verifyTrace(trace, loadGame);

describe('a trace', () => {
  const moves = [
    { seat: 0, action: 'check', legal: ['bet', 'check'] },
    { seat: 1, action: 'check' },
  ];
  const trace = { game: 'kuhn-poker', chance: ['J', 'K'], moves, returns: [-1, 1] };

  it('verifies, as does a forfeit', () => {
    expect(verify(trace)).toBeUndefined();
    expect(
      verify({ ...trace, moves: [], end: { seat: 1, reason: 'any' }, returns: [2, -2] }),
    ).toBeUndefined();
  });

  it.each([
    [{ returns: [1, -1] }, /give the returns \[-1, 1\]/],
    [{ returns: [-1, 1, 0] }, /give the returns/],
    [{ chance: ['J', 'J'] }, /outcome 2 cannot be "J"/],
    [{ chance: ['J'] }, /draw more/],
    [{ chance: ['J', 'K', 'Q'] }, /only 2 of the 3/],
    [{ moves: moves.slice(0, 1) }, /stop before/],
    [{ moves: [...moves, moves[0]] }, /move 3: .*already over/],
    [{ moves: moves.toReversed() }, /move 1: .*not the turn of Seat 1/],
    [{ moves: [{ seat: 0, action: 'call' }] }, /move 1: .*Legal actions/],
    [
      { moves: [{ seat: 0, action: 'check', legal: ['check', 'check'] }] },
      /"bet" is legal, but is not listed/,
    ],
    [{ end: { seat: 0, reason: 'timeout' } }, /already over/],
    [{ version: 99 }, /version 99/],
    [{ game: 'chess' }, /no game/],
    [{ game: 'chameleon' }, /instance/],
    [{ moves: null }, /not a trace: moves/],
  ])('is rejected with %j', (change, mismatch) => {
    expect(verify({ ...trace, ...change })).toMatch(mismatch);
  });

  it('is held to its seed, and the seed to its hash', () => {
    const seed = toSeed(1);
    const seeded = toTrace(
      replay(seededSetup(loadGame('kuhn-poker'), seed, null), [{ type: 'resign', seat: 0 }]),
      seed,
    );
    expect(verify(seeded)).toBeUndefined();
    expect(verify({ ...seeded, seed: toSeed(2) })).toMatch(/hash/);
    expect(verify({ ...seeded, chance: seeded.chance.toReversed() })).toMatch(/the seed gives/);
  });
});

describeWithReference('the traces of independent implementations', () => {
  it.each([
    ['open-spiel', 380],
    ['hanabi', 140],
  ])('in %s all verify', (file, count) => {
    const traces = readFileSync(referenceFile(`traces/${file}.jsonl`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .filter(({ game }) => catalogue.some(({ id }) => id === game.split(':')[0]));
    expect(traces.map(verify)).toEqual(Array(count).fill(undefined));
  });
});
