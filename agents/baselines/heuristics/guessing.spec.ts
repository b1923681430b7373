import { playSeeds } from '../play.fixture';

it.each(['guess-the-number:level=2', 'mastermind', 'wordle', 'hangman'])(
  'heuristic solves %s',
  async (spec) => {
    for (const { ending } of await playSeeds(spec, 6, ['heuristic'])) expect(ending?.returns).toEqual([1]);
  },
);
