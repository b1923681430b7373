import { at } from '../../../games/core/lists';
import { actionsOf, apply, parOf, type TowerView } from '../../../games/tidy-tower/rules';
import type { Policy } from '../../agent';

/** Exact: every move brings the tower one nearer to tidy. */
export function tidyTowerHeuristic(): Policy {
  return ({ seat, view }) => {
    const seen = view as TowerView;
    const actions = actionsOf(seen.tower.length);
    const par = parOf(seen.tower);
    const nearer = actions.findIndex((action) => parOf(apply(seen, seat, action).tower) < par);
    return { action: at(actions, nearer) };
  };
}
