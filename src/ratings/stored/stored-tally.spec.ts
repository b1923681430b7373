import { locationOf } from '../../../test/support/engine';
import { afterTest, scratchFolder } from '../../../test/support/scratch';
import { seededChance, toSeed } from '../../../games/core/chance';
import { at, range } from '../../../games/core/lists';
import { Database } from '../../database/database';
import { MatchEntity, type MatchRecord } from '../../matches/match.entity';
import { PlayerEntity } from '../../players/player.entity';
import { duel, duels, storeFinished } from '../queries/records.fixture';
import { Standings } from '../queries/standings';
import { rate } from '../rate';
import { TallyHeadEntity, TallyMemoEntity, TallyPageEntity } from '../rating.entity';
import { StoredTally } from './stored-tally';

async function open() {
  const database = await Database.open(locationOf(scratchFolder()));
  const nodes: StoredTally[] = [];
  afterTest(async () => {
    await Promise.all(nodes.map((node) => node.close()));
    await database.close();
  });
  const node = () => at(nodes, nodes.push(new StoredTally(database, () => undefined)) - 1);
  return { database, node, store: (records: MatchRecord[]) => storeFinished(database, records) };
}

/** The evidence is compared whole, so the fit, which only has to list the players, can skip its slow parts. */
async function fitted(standings: Standings) {
  const { evidence, ratings } = await standings.fitted(({ games, notes }) =>
    rate({ notes, games: games.map((game) => ({ ...game, clustered: false, scorelines: [] })) }, {}),
  );
  return { evidence: JSON.stringify(evidence), ratings };
}

const read = async (node: StoredTally) => fitted(await node.current());
const matchesOf = async (node: StoredTally) =>
  Object.fromEntries((await read(node)).ratings.players.map(({ name, matches }) => [name, matches]));

function afresh(records: MatchRecord[]) {
  const standings = new Standings();
  for (const record of records) standings.count(record);
  return fitted(standings);
}

/** Remote seats, shared deals, replays, repeats and scores, with weights that add up without rounding. */
function mixed(count: number, seed: string): MatchRecord[] {
  const chance = seededChance(toSeed(seed));
  return range(count).map(() => {
    const [first, gap, kind] = [chance.index(6), 1 + chance.index(5), chance.index(4)];
    const [a, b] = [`p${first}`, `p${(first + gap) % 6}`];
    const outcome = at([1, 0, -1] as const, chance.index(3));
    const [deal, fingerprint] = [String(chance.index(12)), String(chance.index(2))];
    const terms = [
      { outcome, remote: [a], usage: [{ attempts: 3, refused: 1 }] },
      { outcome, game: 'cards', result: { deal, fingerprint, forStakes: true, maxReturn: 2 } },
      { game: 'board', result: { usedChance: false, fingerprint: String(chance.index(5) === 0) } },
      { outcome, game: 'together', remote: [b], result: { kind: 'cooperative' as const } },
    ];
    return duel(a, b, at(terms, kind));
  });
}

describe('the stored tally', () => {
  it('equals a tally of all matches at once, on nodes that race, lag behind or start late', async () => {
    const { database, node, store } = await open();
    const [one, other, lagging] = [node(), node(), node()];
    const records = mixed(500, 'race').reverse();
    await lagging.current();
    for (const [start, end] of [
      [0, 1],
      [1, 40],
      [40, 300],
      [300, 303],
      [303, 500],
    ]) {
      await store(records.slice(start, end));
      const expected = await afresh(records.slice(0, end));
      expect(await Promise.all([read(one), read(other)])).toEqual([expected, expected]);
    }
    expect(await read(lagging)).toEqual(await afresh(records));
    expect(await read(node())).toEqual(await afresh(records));
    expect(await database.reader.existsBy(TallyPageEntity, { position: 0 })).toBe(false);
  });

  it('includes a result stored just before the call, while an earlier call is at work', async () => {
    const { node, store } = await open();
    const tally = node();
    const answers = [];
    for (const count of range(10)) {
      await store([duel('a', 'b')]);
      answers.push(matchesOf(tally).then(({ a }) => Number(a) > count));
    }
    expect(await Promise.all(answers)).not.toContain(false);
  });

  it('goes on from wherever a node was stopped, in a rebuild too', async () => {
    const { database, node, store } = await open();
    const records = mixed(250, 'stops');
    await store(records);
    const write = database.write.bind(database);
    let stops = 0;
    for (let isDone = false; !isDone; stops++) {
      // Each node gets one commit, and never learns that it went through.
      const spy = jest.spyOn(database, 'write').mockImplementation(async (work) => {
        await write(work);
        throw new Error('killed');
      });
      isDone = await node()
        .current()
        .then(
          () => true,
          () => false,
        );
      spy.mockRestore();
    }
    expect(stops).toBeGreaterThan(5);
    expect(await read(node())).toEqual(await afresh(records));
  });

  it('starts without reading a match, and keeps nothing for each remote one', async () => {
    const { database, node, store } = await open();
    await store(duels(450, 'a', 'b', { remote: ['a'] }));
    await node().current();
    await database.write((manager) => manager.clear(MatchEntity));
    expect(await matchesOf(node())).toEqual({ a: 450, b: 450 });
    expect(await database.reader.find(TallyMemoEntity)).toEqual([]);
  });

  it('is rebuilt when its format differs, or a page is lost', async () => {
    const { database, node, store } = await open();
    const records = mixed(50, 'format');
    await store(records);
    await node().current();
    await database.write(async (manager) => {
      await manager.updateAll(TallyHeadEntity, { basis: 'another' });
      await manager.updateAll(TallyPageEntity, { text: 'unreadable' });
    });
    expect(await read(node())).toEqual(await afresh(records));
    await database.write((manager) => manager.clear(TallyPageEntity));
    expect(await read(node())).toEqual(await afresh(records));
  });

  it("leaves out a dropped player's matches on every node, and takes them back", async () => {
    const { database, node, store } = await open();
    const [one, other] = [node(), node()];
    const player = { id: 'id of x', name: 'x', foldedName: 'x', tokenHash: 'x', createdAt: 0 };
    await database.write((manager) => manager.insert(PlayerEntity, player));
    const drop = (areResultsDropped: boolean) =>
      database.write((manager) => manager.updateAll(PlayerEntity, { areResultsDropped }));
    await store([...duels(3, 'a', 'b'), ...duels(2, 'x', 'a', { remote: ['x'] })]);
    expect(await matchesOf(other)).toEqual({ a: 5, b: 3, x: 2 });
    await drop(true);
    await store([duel('b', 'x', { remote: ['x'] })]);
    for (const each of [one, other]) expect(await matchesOf(each)).toEqual({ a: 3, b: 3 });
    await drop(false);
    for (const each of [one, other]) expect(await matchesOf(each)).toEqual({ a: 5, b: 4, x: 3 });
  });
});
