import type { Agent } from '../../agents/agent';
import { findSuite } from '../../agents/baselines/suites';
import { houseAgent, loadAgent, policyOf, whyUnable } from '../../agents/catalogue';
import { evaluate as runTrial, placesOf, type SeatReport, type Trial } from '../../agents/grading/evaluate';
import { Grader } from '../../agents/grading/grader';
import { exactProfile, sampledProfile } from '../../agents/grading/profiles';
import { matchesAtOnce } from '../../agents/runner';
import { exploitability } from '../../agents/solvers/values';
import { loadGame } from '../../games/catalogue';
import { InputError } from '../../games/core/errors';
import type { Game } from '../../games/core/game';
import { at } from '../../games/core/lists';
import { gamesOf } from '../tournaments/suite';
import { refuseFlags } from './flags';
import { evaluateLevels } from './levels';
import { Meter } from './meter';
import { figure, notify, percent, report, table } from './output';
import { requireTree } from './solve';
import { runSuite } from './suite';
import { tellOfVoids, trialMaker, withProgress, type TrialOptions } from './trials';

const DEFAULT_MATCHES = 100;
const DEFAULT_SAMPLES = 20;
/** More sets than this go only into the JSON. */
const MAX_SETS_PRINTED = 30;
const TOURNAMENT_FLAGS = ['games', 'budget', 'concurrency', 'dryRun', 'report', 'costly'];

type Options = TrialOptions & {
  suite?: string;
  exact?: boolean;
  levels?: boolean;
  samples?: number;
  games?: string[];
};

interface Exact {
  readonly exploitability: number;
  /** At each set. Null where the agent's probabilities are exact. */
  readonly samples: number | null;
  readonly policy: readonly {
    seat: number;
    situation: string;
    actions: readonly string[];
    agent: number[];
    equilibrium: number[];
  }[];
}

export async function evaluate(options: Options, first: string, rest: readonly string[]): Promise<void> {
  const { suite, config } = options;
  if (suite !== undefined && findSuite(suite).measure === 'normalised') {
    refuseFlags(options, ['against', 'exact', 'samples'], `does not go with --suite ${suite}`);
    const games = gamesOf(findSuite(suite), options.games);
    const { tournament } = await import('./tournament.js');
    return tournament({ ...options, name: suite, games, agents: [first, ...rest] });
  }
  refuseFlags(options, TOURNAMENT_FLAGS, 'is only for a suite that is a tournament, such as puzzleplex');
  const [second] = rest;
  const meter = new Meter();
  const load = (spec: string): Agent => meter.watch(loadAgent(spec, config));
  if (suite !== undefined && second === undefined && !options.exact) return runSuite(options, suite, first);
  if (suite !== undefined || second === undefined || rest.length > 1) {
    throw new InputError('bad_usage', 'Give a game and an agent, or else --suite and an agent alone.');
  }
  const [game, agent] = [loadGame(first), load(second)];
  const { matches = DEFAULT_MATCHES } = options;
  if (options.levels) return evaluateLevels({ ...options, matches }, first, agent, meter);
  if (game.kind === 'solo') refuseFlags(options, ['against'], 'does not go with a solo game');
  const against = options.against === undefined ? referenceFor(game, agent) : load(options.against);
  for (const each of [agent, against]) policyOf(each, game);
  if (options.exact) requireTree(game);

  const trial = (await trialMaker(options))(game, agent, against, matches);
  const seats = await withProgress(trial.matches * placesOf(trial), (onMatch) =>
    runTrial({ ...trial, onMatch }),
  );
  const exact = options.exact ? await examine(trial, options.samples ?? DEFAULT_SAMPLES) : undefined;
  report(
    options,
    { game: game.spec, agent: agent.spec, against: against.spec, seats, ...exact, spent: meter.spent },
    () =>
      [
        game.kind === 'solo'
          ? `${agent.spec} at ${game.spec}: ${trial.matches} matches, ${percent(at(seats, 0).winRate)} solved.`
          : `${agent.spec} at ${game.spec}, with ${against.spec}: ${trial.matches} matches in each seat.`,
        ...describeSeats(seats),
        ...(exact ? describeExact(exact) : []),
      ].join('\n\n'),
  );
  meter.tell();
  tellOfVoids(seats);
}

function referenceFor(game: Game, agent: Agent): Agent {
  if (game.kind === 'cooperative' || game.kind === 'solo') return agent;
  const nash = loadAgent('nash', {});
  return whyUnable(nash, game) ? houseAgent(game) : nash;
}

async function examine({ game, agent, seed }: Trial, samples: number): Promise<Exact> {
  const [tree, policy] = [requireTree(game), policyOf(agent, game)];
  if (!agent.isExact) notify(`Asking ${samples} times at each of ${tree.sets.length} information sets.`);
  const profile = agent.isExact
    ? exactProfile(tree, policy)
    : await sampledProfile(tree, policy, { samples, seed, atOnce: matchesAtOnce([agent]) });
  const equilibrium = Grader.of(game)?.reference ?? [];
  return {
    exploitability: exploitability(tree, profile),
    samples: agent.isExact ? null : samples,
    policy: tree.sets.map(({ index, seat, view, actions }) => ({
      seat,
      situation: game.describe(view),
      actions,
      agent: Array.from(at(profile, index)),
      equilibrium: Array.from(at(equilibrium, index)),
    })),
  };
}

function describeSeats(seats: readonly SeatReport[]): string[] {
  const rows = seats.map((seat, index) => [
    index,
    ...[seat.meanReturn, seat.se, seat.gradedReturn, seat.gradedSe].map((value) => figure(value)),
    percent(seat.bestShare),
    seat.forfeits,
    seat.voided,
  ]);
  const mistakes = seats.flatMap(({ mistakes }) =>
    mistakes.map(
      ({ situation, action, best, cost, times }) =>
        `${indent(situation)}\nPlayed ${action ?? 'no legal move'}, ${times}×, at a cost of ${figure(cost)}. Best: ${best.join(' or ')}.`,
    ),
  );
  const isGraded = seats.some(({ meanReturn, gradedReturn }) => meanReturn === null || gradedReturn !== null);
  return [
    table(
      ['Seat', 'Mean return', 'Std. error', 'Graded return', 'Std. error', 'Best moves', 'Forfeits', 'Void'],
      rows,
    ),
    ...(isGraded
      ? []
      : [
          'Moves are graded only in a game that agon solve takes, against an opponent whose policy is known exactly.',
        ]),
    ...(mistakes.length ? ['The costliest mistakes:', ...mistakes] : []),
  ];
}

function describeExact({ exploitability, samples, policy }: Exact): string[] {
  const mix = (actions: readonly string[], chances: readonly number[]): string =>
    actions.map((action, choice) => `${action} ${percent(at(chances, choice))}`).join(', ');
  const sets =
    policy.length > MAX_SETS_PRINTED
      ? [`--json gives the policy at all ${policy.length} information sets.`]
      : policy.map(
          ({ situation, actions, agent, equilibrium }) =>
            `${indent(situation)}\nAgent:       ${mix(actions, agent)}\nEquilibrium: ${mix(actions, equilibrium)}`,
        );
  const bias =
    samples === null
      ? ''
      : ` From ${samples} samples a set, so it is biased upward: a best response also exploits the noise.`;
  return ['The policy:', ...sets, `Exploitability: ${figure(exploitability, 4)}.${bias}`];
}

function indent(text: string): string {
  return text.replace(/\n+/g, '\n').replace(/^/gm, '    ');
}
