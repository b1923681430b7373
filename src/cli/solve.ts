import { solve as solveTree, treeOf } from '../../agents/solvers/solve';
import type { Tree } from '../../agents/solvers/tree';
import { exploitability, Outlook } from '../../agents/solvers/values';
import { loadGame } from '../../games/catalogue';
import { InputError } from '../../games/core/errors';
import type { Game } from '../../games/core/game';
import { report, type Common } from './output';

export function solve(options: Common & { tolerance?: number }, spec: string): void {
  const tree = requireTree(loadGame(spec));
  const profile = solveTree(tree, options.tolerance);
  const result = {
    value: new Outlook(tree, profile, 0, 'profile').value,
    exploitability: exploitability(tree, profile),
    informationSets: tree.sets.length,
  };
  report(options, result, () =>
    [
      `Value for seat 0: ${result.value.toFixed(4)}`,
      `Exploitability: ${result.exploitability.toFixed(6)}`,
      `Information sets: ${result.informationSets}`,
    ].join('\n'),
  );
}

export function requireTree(game: Game): Tree {
  const tree = treeOf(game);
  if ('unable' in tree)
    throw new InputError('unsolvable', `The solver cannot take ${game.spec}: ${tree.unable}.`);
  return tree;
}
