import { Fitter } from './fitter';

describe('Fitter', () => {
  it('rejects a fit that has not been sent when it closes', async () => {
    const fitter = new Fitter();
    const fit = fitter.rate({ games: [], notes: [] }, { seatAdvantage: false });
    await fitter.close();
    await expect(fit).rejects.toMatchObject({ name: 'AbortError' });
  });
});
