import { playSeeds } from '../play.fixture';

it.each([2, 5])('heuristic moves a tower of %i in 2^n - 1 moves, with none to spare', async (disks) => {
  const [match] = await playSeeds(`tower-of-hanoi:disks=${disks},spare=0`, 1, ['heuristic']);
  expect([match?.ending?.returns, match?.moves.length]).toEqual([[1], 2 ** disks - 1]);
});
