import { loadGame } from '../catalogue';
import type { PokerState, PokerView } from '../poker/rules';
import { scriptedChance } from './chance';
import { checkGame } from './conformance';
import type { Game } from './game';
import { group } from './kit';

const kuhn = loadGame('kuhn-poker') as Game<PokerState, PokerView>;
let calls = 0;

const BREAKAGES: [string, Partial<typeof kuhn>, RegExp][] = [
  [
    'leaks a card',
    {
      view: (state, viewer) => ({ ...kuhn.view(state, viewer), all: state.hand.cards }),
      sampleState: undefined,
    },
    /whatever is hidden/,
  ],
  ['says nothing of its secrets', { redeal: undefined }, /has a redeal/],
  [
    'changes its state',
    { apply: (state, _, action) => ((state.hand.rounds[0] as string[]).push(action), state) },
    /not extensible/,
  ],
  [
    'keeps a set in its state',
    { setup: (chance) => ({ ...kuhn.setup(chance, null), seen: new Set() }) },
    /plain JSON/,
  ],
  ['pays too much', { maxReturn: 1 }, /their range/],
  ['lets a spectator act', { legalActions: () => ['check', 'bet'] }, /only a seat to act|can be clicked/],
  ['cannot be clicked', { draw: (view) => ({ ...kuhn.draw(view), shapes: [] }) }, /can be clicked/],
  [
    'repeats a key',
    { draw: (view) => ({ ...kuhn.draw(view), shapes: [1, 2].map((x) => group(x, 0, [], { key: 'a' })) }) },
    /keys/,
  ],
  [
    'has a chance of its own',
    { setup: () => kuhn.setup(scriptedChance(calls++ % 2 ? ['J', 'K'] : ['K', 'J']), null) },
    /replay agrees/,
  ],
];

describe('the conformance suite', () => {
  it.each(BREAKAGES)('catches a game that %s', (_, breakage, complaint) => {
    expect(() => checkGame({ ...kuhn, ...breakage })).toThrow(complaint);
  });
});
