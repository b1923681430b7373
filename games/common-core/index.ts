import { PASS_OR_FAIL, type GameDefinition, type Rules } from '../core/game';
import { presetOptions } from '../core/presets';
import { draw } from './drawing';
import { equations } from './equations';
import { equationFigure, fractionFigure, sortingFigure, ternaryFigure, type Figure } from './figures';
import { fractions } from './fractions';
import {
  apply,
  legalActions,
  outcome,
  setup,
  type Domain,
  type Step,
  type Work,
  type WorkView,
} from './rules';
import { sorting, ternaryAddition, writeToken } from './sequences';
import { subterms, write } from './terms';
import {
  describe,
  EQUATIONS,
  FRACTIONS,
  NOTATION,
  prose,
  SORTING,
  TERNARY_ADDITION,
  whyIllegal,
} from './text';

const { options, settingsOf } = presetOptions({
  // The paper's 30 would leave many of the larger problems with no solution.
  moves: { description: 'Moves allowed', min: 1, max: 60, presets: [30, 45, 60] },
});

interface Member<Problem> extends Pick<GameDefinition, 'id' | 'title' | 'summary'> {
  readonly domain: Domain<Problem>;
  readonly figure: Figure<Problem>;
  readonly prose: string;
  /** What stands at each position. */
  positions(problem: Problem): string[];
}

/** A turn asks for the steps of one problem several times: to list them, to draw them and to take one. */
function remembering<Problem>(domain: Domain<Problem>): Domain<Problem> {
  let last: { problem: Problem; steps: readonly Step<Problem>[] } | undefined;
  return {
    ...domain,
    steps(problem) {
      if (!last || last.problem !== problem) last = { problem, steps: domain.steps(problem) };
      return last.steps;
    },
  };
}

function rulesOf<Problem>(
  member: Member<Problem>,
  settings: { level: number; moves: number },
): Rules<Work<Problem>, WorkView<Problem>> {
  const domain = remembering(member.domain);
  return {
    ...PASS_OR_FAIL,
    information: 'perfect',
    prefersFewerMoves: true,
    prose: prose(member.prose, settings.moves),
    notation: NOTATION,
    setup: (chance) => setup(domain, settings, chance),
    toAct: (work) => (outcome(domain, work) ? [] : [0]),
    apply: (work, _seat, action) => apply(domain, work, action),
    outcome: (work) => outcome(domain, work),
    view: ({ start, problem, moves, movesLeft }, viewer) => ({ viewer, start, problem, moves, movesLeft }),
    legalActions: (view) => legalActions(domain, view),
    describe: (view) => describe(domain, view, member.positions(view.problem)),
    draw: (view, lastMove) => draw({ domain, figure: member.figure }, view, lastMove),
    whyIllegal: (view, action) => whyIllegal(domain, view, action),
    sampleState: ({ start, problem, moves, movesLeft }) => ({ start, problem, moves, movesLeft }),
  };
}

function define<Problem>(member: Member<Problem>): GameDefinition {
  const { id, title, summary } = member;
  return {
    id,
    title,
    summary,
    group: 'School mathematics',
    version: 1,
    options,
    rules: (chosen) => rulesOf(member, settingsOf(chosen)),
  };
}

export const commonCore = [
  define({
    id: 'equations',
    title: 'Equations',
    summary: 'Solve a linear equation, one axiom of algebra at a time.',
    domain: equations,
    figure: equationFigure,
    prose: EQUATIONS,
    positions: (equation) => subterms(equation).map(write),
  }),
  define({
    id: 'fractions',
    title: 'Fractions',
    summary: 'Bring a sum, difference or product of fractions to lowest terms, step by step.',
    domain: fractions,
    figure: fractionFigure,
    prose: FRACTIONS,
    positions: (term) => subterms(term).map((each) => fractions.write(each)),
  }),
  define({
    id: 'ternary-addition',
    title: 'Ternary Addition',
    summary: 'Add in base 3 by swapping, combining and deleting digits.',
    domain: ternaryAddition,
    figure: ternaryFigure,
    prose: TERNARY_ADDITION,
    positions: (tokens) => tokens.map(writeToken),
  }),
  define({
    id: 'sorting',
    title: 'Sorting',
    summary: 'Put rods in order of length by swapping neighbours or reversing the row.',
    domain: sorting,
    figure: sortingFigure,
    prose: SORTING,
    positions: (rods) => rods.map((length) => '='.repeat(length)),
  }),
];
