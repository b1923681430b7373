import { loadGame } from '../../games/catalogue';
import { countFixtures, roundRobin } from './schedule';

function schedule(spec: string, agents: string, matches: number) {
  const fields = [{ game: loadGame(spec), agents: [...agents] }];
  const fixtures = [...roundRobin(fields, matches)];
  expect(new Set(fixtures.map(({ key }) => key)).size).toBe(countFixtures(fields, matches));
  const deals = [...new Set(fixtures.map(({ deal }) => deal))];
  return deals.map((deal) =>
    fixtures.filter((each) => each.deal === deal).map(({ agents }) => agents.join('')),
  );
}

describe('a round robin', () => {
  it('gives each pair deals of its own, and plays each from both seats', () => {
    expect(schedule('kuhn-poker', 'abc', 3)).toEqual([
      ['ab', 'ba'],
      ['ac', 'ca'],
      ['bc', 'cb'],
      ['ab'],
      ['ac'],
      ['bc'],
    ]);
  });

  it('has both of a cooperative pair play each deal beside both', () => {
    expect(schedule('hanabi', 'ab', 6)).toEqual([
      ['ab', 'bb', 'ba', 'aa'],
      ['ab', 'bb'],
    ]);
  });
});
