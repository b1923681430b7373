import type { Action, Game, Seat } from '../../games/core/game';
import { at, sum } from '../../games/core/lists';
import { viewOf, type Match } from '../../games/core/match';
import { nash } from '../baselines/nash';
import { positionsOf } from '../runner';
import { treeOf } from '../solvers/solve';
import type { InformationSet, Profile, Tree } from '../solvers/tree';
import { Outlook } from '../solvers/values';
import { exactProfile } from './profiles';

/** A computed equilibrium is indifferent among its moves only to about this. */
const BEST_WITHIN = 0.01;

export interface Grade {
  readonly set: InformationSet;
  /** Undefined for a forfeit. */
  readonly action: Action | undefined;
  /** Q - V: what it gains on the reference's own play here. */
  readonly advantage: number;
  /** What it loses against the best action. 0 for any of the best. */
  readonly cost: number;
  readonly best: readonly Action[];
}

/** Holds each move against what `nash` would have made of the same information. */
export class Grader {
  private readonly outlooks: readonly Outlook[];

  /** `opponent` is the known policy of whoever the graded seat plays against. */
  constructor(
    readonly tree: Tree,
    readonly reference: Profile,
    opponent: Profile = reference,
  ) {
    this.outlooks = [0, 1].map((seat) => {
      const profile = tree.sets.map((set) => at(set.seat === seat ? reference : opponent, set.index));
      return new Outlook(tree, profile, seat, 'profile');
    });
  }

  /** Undefined for a game that cannot be solved. */
  static of(game: Game): Grader | undefined {
    const [tree, policy] = [treeOf(game), nash.policyFor(game, nash.options.parse({}))];
    return 'unable' in tree || 'unable' in policy ? undefined : new Grader(tree, exactProfile(tree, policy));
  }

  /** One for each move, and one more for a forfeit at the seat's own turn. */
  grades(match: Match): Grade[] {
    const grades = positionsOf(match).map(({ before, move }) => this.grade(before, move.seat, move.action));
    const seat = match.ending?.status === 'finished' ? match.ending.forfeit?.seat : undefined;
    const isToAct = seat !== undefined && match.setup.game.toAct(match.state).includes(seat);
    return isToAct ? [...grades, this.grade(match, seat, undefined)] : grades;
  }

  /** Its mean is exactly that of the seat's return, without the luck of the cards or of the opponent's dice. */
  gradedReturn(seat: Seat, grades: readonly Grade[]): number {
    return (
      at(this.outlooks, seat).value +
      sum(grades.filter(({ set }) => set.seat === seat).map(({ advantage }) => advantage))
    );
  }

  private grade(before: Match, seat: Seat, action: Action | undefined): Grade {
    const set = this.tree.setOf(seat, viewOf(before, seat));
    const worths = at(this.outlooks, seat).worthsAt(set);
    const worth = action === undefined ? this.tree.rules.minReturn : at(worths, set.actions.indexOf(action));
    const usual = sum(worths.map((each, choice) => each * (at(this.reference, set.index)[choice] ?? 0)));
    const most = Math.max(...worths);
    const best = set.actions.filter((_, choice) => most - at(worths, choice) < BEST_WITHIN);
    return {
      set,
      action,
      advantage: worth - usual,
      cost: most - worth < BEST_WITHIN ? 0 : most - worth,
      best,
    };
  }
}
