import { defineGame, PASS_OR_FAIL, type Rules } from '../core/game';
import { range } from '../core/lists';
import { presetOptions } from '../core/presets';
import { draw } from './drawing';
import { ACTIONS, apply, type HanoiState, type HanoiView, legalActions, outcome, PEGS } from './rules';
import { describe, prose, whyIllegal } from './text';

const { options, settingsOf } = presetOptions({
  disks: { description: 'Disks', min: 2, max: 7, presets: [3, 4, 5] },
  spare: { description: 'Moves allowed beyond the fewest possible', min: 0, max: 100, presets: [7, 15, 31] },
});

export const towerOfHanoi = defineGame({
  id: 'tower-of-hanoi',
  title: 'Tower of Hanoi',
  summary: 'Move a tower one disk at a time, and never put a disk on a smaller one.',
  group: 'Word and number games',
  version: 1,
  options,
  rules(chosen): Rules<HanoiState, HanoiView> {
    const { disks, spare } = settingsOf(chosen);
    const moves = 2 ** disks - 1 + spare;
    return {
      ...PASS_OR_FAIL,
      information: 'perfect',
      prefersFewerMoves: true,
      prose: prose(disks, moves),
      notation: /[a-z] [a-z]/,
      actions: ACTIONS,
      setup: () => ({ disks: range(disks).map(() => 'A'), movesLeft: moves }),
      toAct: (state) => (outcome(state) ? [] : [0]),
      apply: (state, _seat, action) => apply(state, action),
      outcome,
      view: ({ disks, movesLeft }, viewer) => ({ viewer, disks, movesLeft }),
      legalActions,
      describe,
      draw,
      array: ({ disks }) => [disks.map((peg) => PEGS.map((each) => Number(each === peg)))],
      whyIllegal,
      sampleState: ({ disks, movesLeft }) => ({ disks, movesLeft }),
    };
  },
});
