import { findSuite, type SuiteTrial } from '../../agents/baselines/suites';
import { normalisedScore, type Finished } from '../../agents/grading/normalised';
import { odds } from '../../agents/protocol/standings';
import type { SuiteFigures, SuitePart } from '../../agents/protocol/tournaments';
import { loadGame } from '../../games/catalogue';
import type { ForfeitReason } from '../../games/core/events';
import { at, groupBy, mean } from '../../games/core/lists';
import { forfeitsOf } from '../../games/core/match';
import { comparisonsOf } from '../ratings/comparisons';
import { Counts } from '../ratings/counts';
import { verdictOf, type Comparison } from '../ratings/evidence';
import type { Fitter } from '../ratings/fitter';
import type { MatchResult } from '../ratings/result';
import type { Ledger } from './ledger';
import { baselineOf, trialOf } from './suite';
import type { Tournament } from './tournament.entity';

type Played = MatchResult & { readonly ending: Finished };

/** How one seat did beside the baseline. */
interface Showing {
  readonly game: string;
  readonly agent: string;
  readonly score: number;
  readonly fault: ForfeitReason | undefined;
}

/** What came of one game at one seed. */
interface Deal {
  readonly played: readonly Played[];
  readonly showings: readonly Showing[];
  readonly comparisons: readonly Comparison[];
}

/** The results of a tournament that is a suite. Games of text and games of sight are fitted apart. */
export async function suiteParts(
  { plan, fields }: Tournament,
  ledger: Ledger,
  fitter: Fitter,
): Promise<SuitePart[] | undefined> {
  if (plan.suite === undefined) return undefined;
  const suite = findSuite(plan.suite);
  const finished = [...ledger.entries.values()].flatMap(({ result, ending }) =>
    result && ending?.status === 'finished' ? { ...result, ending } : [],
  );
  const byGame = groupBy(finished, ({ game }) => game);
  const parts: SuitePart[] = [];
  for (const medium of ['text', 'image'] as const) {
    const deals = fields
      .filter(({ game }) => (loadGame(game).caption ? 'image' : 'text') === medium)
      .flatMap(({ game }) => {
        const trial = trialOf(suite, game);
        const bySeed = groupBy(byGame.get(game) ?? [], ({ deal }) => deal);
        return [...bySeed.values()].map((played) => dealOf(trial, played));
      });
    if (deals.length) parts.push({ medium, ...scoresOf(deals, plan.agents), ...(await fit(deals, fitter)) });
  }
  return parts;
}

function dealOf(trial: SuiteTrial, played: readonly Played[]): Deal {
  const [rules, baseline] = [loadGame(trial.game), baselineOf(trial)];
  const showing = ({ game, seats, ending }: Played, seat: number, score: number): Showing => {
    const fault = forfeitsOf(ending).find((forfeit) => forfeit.seat === seat)?.reason;
    return { game, agent: at(seats, seat).name, score, fault };
  };
  if (rules.kind !== 'solo') {
    const showings = played.flatMap((match) =>
      match.seats.flatMap((own, seat) =>
        at(match.seats, 1 - seat).name === baseline ? showing(match, seat, Number(own.return > 0)) : [],
      ),
    );
    return { played, showings, comparisons: comparisonsOf(played) };
  }
  // Until the baseline has played an instance, there is nothing to measure a score by.
  const ref = played.flatMap(({ seats }) => seats).find(({ name }) => name === baseline)?.return;
  const showings =
    ref === undefined
      ? []
      : played.map((run) => showing(run, 0, normalisedScore(rules, trial, run.ending, ref)));
  const comparisons = showings.flatMap((one) =>
    showings
      .filter(({ agent }) => one.agent < agent)
      .map(({ agent, score }) => ({
        first: one.agent,
        second: agent,
        verdict: verdictOf(one.score, score),
        weight: 1,
      })),
  );
  return { played, showings, comparisons };
}

function scoresOf(deals: readonly Deal[], agents: readonly string[]): Pick<SuitePart, 'games' | 'overall'> {
  const all = deals.flatMap(({ showings }) => showings);
  const byEntrant = (showings: readonly Showing[]): SuiteFigures[] =>
    agents.flatMap((agent) => {
      const own = showings.filter((showing) => showing.agent === agent);
      return own.length ? figuresOf(agent, own) : [];
    });
  const games = [...groupBy(all, ({ game }) => game)].flatMap(([game, showings]) =>
    byEntrant(showings).map((figures) => ({ game, ...figures })),
  );
  return { games, overall: byEntrant(all) };
}

function figuresOf(agent: string, showings: readonly Showing[]): SuiteFigures {
  const byGame = [...groupBy(showings, ({ game }) => game).values()];
  return {
    agent,
    matches: showings.length,
    score: mean(byGame.map((ofGame) => mean(ofGame.map(({ score }) => score)))),
    failureRate: mean(showings.map(({ fault }) => Number(fault === 'illegal' || fault === 'attempts'))),
    formatRate: mean(showings.map(({ fault }) => Number(fault === 'attempts'))),
  };
}

/** As in the paper, all games share one tie parameter, and no seat has an advantage. */
async function fit(deals: readonly Deal[], fitter: Fitter): Promise<Pick<SuitePart, 'ratings' | 'chances'>> {
  const counts = new Counts();
  for (const { comparisons } of deals) counts.replaceCluster([], comparisons);
  const evidence = counts.evidence('');
  const matches = deals.flatMap(({ played }) => played);
  const players = evidence.players.map((player) => ({
    ...player,
    matches: matches.filter(({ seats }) => seats.some(({ name }) => name === player.name)).length,
  }));
  const games = players.length ? [{ ...evidence, players }] : [];
  const ratings = await fitter.rate({ games, notes: [] }, { seatAdvantage: false });
  const chances = ratings.players.flatMap((one) =>
    ratings.players
      .filter((other) => other !== one && other.group === one.group)
      .map((other) => ({ agent: one.name, against: other.name, ...odds(ratings, one, other) })),
  );
  return { ratings, chances };
}
