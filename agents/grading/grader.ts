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
  /** By seat. Returns are graded against the real opponent, and mistakes against a perfect one. */
  private readonly outlooks: readonly Outlook[];
  private readonly perfect: readonly Outlook[];

  /** `opponent` is the known policy of whoever the graded seat plays against. */
  constructor(
    readonly tree: Tree,
    readonly reference: Profile,
    opponent: Profile = reference,
  ) {
    this.outlooks = [0, 1].map(
      (seat) => new Outlook(tree, meeting(tree, seat, reference, opponent), seat, 'profile'),
    );
    this.perfect = [0, 1].map((seat) => new Outlook(tree, reference, seat, 'profile'));
  }

  /** Undefined for a game that cannot be solved. */
  static of(game: Game): Grader | undefined {
    const [tree, policy] = [treeOf(game), nash.policyFor(game, nash.options.parse({}))];
    return 'unable' in tree || 'unable' in policy ? undefined : new Grader(tree, exactProfile(tree, policy));
  }

  /** What a seat can expect by following `own` against the reference. */
  expectedReturn(seat: Seat, own: Profile): number {
    return new Outlook(this.tree, meeting(this.tree, seat, own, this.reference), seat, 'profile').value;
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
    const worthIn = (worths: readonly number[]): number =>
      action === undefined ? this.tree.rules.minReturn : at(worths, set.actions.indexOf(action));
    const real = at(this.outlooks, seat).worthsAt(set);
    const usual = sum(real.map((each, choice) => each * (at(this.reference, set.index)[choice] ?? 0)));
    const ideal = at(this.perfect, seat).worthsAt(set);
    const most = Math.max(...ideal);
    const best = set.actions.filter((_, choice) => most - at(ideal, choice) < BEST_WITHIN);
    const loss = most - worthIn(ideal);
    return { set, action, advantage: worthIn(real) - usual, cost: loss < BEST_WITHIN ? 0 : loss, best };
  }
}

function meeting({ sets }: Tree, seat: Seat, own: Profile, other: Profile): Profile {
  return sets.map((set) => at(set.seat === seat ? own : other, set.index));
}
