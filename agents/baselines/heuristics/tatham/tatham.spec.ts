import { playSeeds } from '../../play.fixture';
import { steer } from './cursor';

const BOTH_WAYS = [
  'flood:params=4x3c6m0',
  'flood:params=6x6c4m0',
  'same-game:params=5x5c3s2',
  'mines:params=8x8n12',
  'mines:params=5x4n4p',
  'net:params=4x3b0.5',
  'net:params=4x4w',
];

it.each([
  'fifteen',
  'fifteen:params=2x3,actions=cursor',
  'sixteen:params=3x2,actions=cursor',
  'twiddle:params=2x3o,actions=cursor',
  'twiddle:level=1',
  'flip:level=1,actions=cursor',
  ...BOTH_WAYS.flatMap((spec) => [spec, `${spec},actions=cursor`]),
])('heuristic solves %s', async (spec) => {
  for (const { ending } of await playSeeds(spec, 3, ['heuristic'])) expect(ending?.returns).toEqual([1]);
});

it('steers the short way round only where the cursor wraps', () => {
  const from = { x: 0, y: 0 };
  const to = { x: 4, y: 0 };
  expect([
    steer(from, to),
    steer(from, to, 'select', { width: 5, height: 5 }),
    steer(to, to, 'select2'),
  ]).toEqual(['right', 'left', 'select2']);
});
