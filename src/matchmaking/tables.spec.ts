import { findTable } from './tables';

const waiter = (rating: number, fillAt = Infinity) => ({
  player: { id: '', name: String(rating) },
  since: 0,
  fillAt,
});
const seated = (waiting: ReturnType<typeof waiter>[], seats: number, now: number) =>
  findTable(waiting, seats, ({ name }) => Number(name), now)?.map(({ player }) => Number(player.name));

describe('the queue', () => {
  it('seats those nearest in rating', () => {
    expect(seated([waiter(1000), waiter(1500), waiter(1150), waiter(950)], 2, 0)).toEqual([1000, 950]);
    expect(seated([waiter(500), waiter(1500), waiter(1400)], 2, 0)).toEqual([1500, 1400]);
  });

  it('widens with the wait', () => {
    const waiting = [waiter(1000), waiter(1500)];
    expect([seated(waiting, 2, 2999), seated(waiting, 2, 3000)]).toEqual([undefined, [1000, 1500]]);
  });

  it('starts a short table only for those who asked for one', () => {
    const waiting = [waiter(1000), waiter(1010, 500), waiter(1020, 9000)];
    expect([seated(waiting, 4, 499), seated(waiting, 4, 500)]).toEqual([undefined, [1010, 1020]]);
  });
});
