import { loadGame } from '../../../games/catalogue';
import { promptFor } from '../../llm/prompt';
import { choicesAt } from '../play.fixture';

describe('in the worked example of superply', () => {
  const view = {
    viewer: 0,
    size: 3,
    owners: [0, 1, null, null, 0, null, 1, null, null],
    hint: { quantity: 'a * b', test: 'above', value: 5 },
    mover: 0,
    missesLeft: [15, 15],
    wasMiss: false,
  };

  it('the easy heuristic claims any passing cell, and the intermediate one wins', () => {
    expect(choicesAt('superply', view, 'easy')).toEqual(['1 2', '2 1', '2 2']);
    expect(choicesAt('superply', view, 'intermediate')).toEqual(['1 2', '2 2']);
  });

  it('a prompt lists the passing cells alone, though every cell is legal', () => {
    const game = loadGame('superply:size=3');
    expect(game.legalActions(view)).toHaveLength(9);
    expect(promptFor(game, 0, view)).toContain('# Legal actions\n1 2\n2 1\n2 2\n\n');
  });
});
