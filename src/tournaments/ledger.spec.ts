import { Fitter } from '../ratings/fitter';
import { duel } from '../ratings/queries/records.fixture';
import { Ledger } from './ledger';

const fitter = new Fitter();
afterAll(() => fitter.close());

describe('a ledger', () => {
  it('counts a match once, though it hears of the end twice and of the start between', async () => {
    const ledger = new Ledger(fitter);
    const ending = { status: 'finished', returns: [1, -1], reason: 'Seat 0 won.' } as const;
    const ended = { ...duel('ann', 'bob'), fixture: 'only', ending };
    ledger.note(ended);
    ledger.note({ ...ended, status: 'playing', ending: null, result: null });
    expect(ledger.withStatus('finished')).toHaveLength(1);
    ledger.note(ended);
    expect((await ledger.ratings()).players).toMatchObject([{ matches: 1 }, { matches: 1 }]);
  });
});
