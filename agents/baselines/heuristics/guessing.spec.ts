import { playSolo } from './solo.fixture';

it.each(['guess-the-number:level=2', 'mastermind', 'wordle', 'hangman'])(
  'heuristic solves %s',
  async (spec) => {
    for (const { ending } of await playSolo(spec, 6)) expect(ending?.returns).toEqual([1]);
  },
);
