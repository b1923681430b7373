import type { Agent } from '../../agents/agent';
import { loadAgent, officialFor, policyOf } from '../../agents/catalogue';
import { Grader } from '../../agents/grading/grader';
import { fillSeats, inParallel, matchesAtOnce, playOut } from '../../agents/runner';
import { loadGame } from '../../games/catalogue';
import { deriveSeed, randomSeed, toSeed } from '../../games/core/chance';
import type { Part } from '../../games/core/game';
import { at, distinct, range } from '../../games/core/lists';
import { viewOf, type Match } from '../../games/core/match';
import { Dealer } from '../matches/dealer';
import { Meter } from './meter';
import { figure, notify, percent, report, table, type Common } from './output';
import { Progress } from './progress';
import { Scoreboard, type ScoreRow } from './scoreboard';

type Options = Common & { matches: number; seed?: string; referee?: string };

export async function play(options: Options, spec: string, agentSpecs: readonly string[]): Promise<void> {
  const { config } = options;
  const game = loadGame(spec);
  const meter = new Meter();
  const agents = agentSpecs.map((each) => meter.watch(loadAgent(each, config)));
  const dealer = await Dealer.create(config);
  const seed = options.seed === undefined ? randomSeed() : toSeed(options.seed);
  const scoreboard = new Scoreboard(agents.map((agent) => agent.spec));
  const sample = dealer.deal(game).start.cast;
  const appointed = (part: Part): string => officialFor(game, part, options.referee);
  const officials = distinct(sample.filter(({ side }) => side === null).map(appointed));
  const everyone = [...agents, ...officials.map((each) => meter.watch(loadAgent(each, config)))];
  const policies = everyone.map((agent) => policyOf(agent, game));
  const placesOf = (cast: readonly Part[]): number[] =>
    fillSeats(game, cast, range(agents.length), (part) => agents.length + officials.indexOf(appointed(part)));
  // A wrong number of agents is refused before a progress bar is drawn.
  placesOf(sample);

  const hasHuman = agents.some(({ kind }) => kind === 'human');
  const progress = hasHuman || options.matches === 1 ? undefined : new Progress();
  let played = 0;
  await inParallel(options.matches, matchesAtOnce(everyone), async (index) => {
    const deal = dealer.deal(game, deriveSeed(seed, index));
    const places = placesOf(deal.start.cast);
    const match = await playOut(
      deal.start,
      places.map((place) => at(policies, place)),
      deal.seed,
    );
    scoreboard.add(match, places);
    if (progress) progress.show(++played, options.matches);
    else
      notify(
        [
          finalPosition(match),
          ...mistakesOfPeople(
            match,
            places.map((place) => at(everyone, place)),
          ),
        ].join('\n'),
      );
  }).finally(() => progress?.stop());

  const { voided, voidReason } = scoreboard;
  const seats = scoreboard.rows();
  report(options, { game: game.spec, matches: options.matches, voided, seats, spent: meter.spent }, () =>
    tableOf(seats),
  );
  meter.tell();
  if (voided === options.matches) throw new Error(`No match could be finished. ${voidReason}`);
  if (voided) notify(`${voided} of the matches are void, and not counted. The last: ${voidReason}`);
}

function tableOf(seats: readonly ScoreRow[]): string {
  const hasPosers = seats.some(({ invalidRate }) => invalidRate !== undefined);
  return table(
    [
      'Agent',
      'Mean return',
      'Std. error',
      'Wins',
      'Draws',
      'Losses',
      'Forfeits',
      ...(hasPosers ? ['Invalid'] : []),
    ],
    seats.map(({ agent, meanReturn, se, wins, draws, losses, forfeits, invalidRate = null }) => [
      agent,
      ...[meanReturn, se].map((value) => figure(value)),
      ...[wins, draws, losses, forfeits],
      ...(hasPosers ? [percent(invalidRate)] : []),
    ]),
  );
}

function finalPosition(match: Match): string {
  const [position, reason] = [
    match.setup.game.describe(viewOf(match, 'omniscient')),
    match.ending?.reason ?? '',
  ];
  return `\n${position}${position.includes(reason) ? '' : `\n\n${reason}`}\n`;
}

function mistakesOfPeople(match: Match, seated: readonly Agent[]): string[] {
  const grader = seated.some(({ kind }) => kind === 'human') ? Grader.of(match.setup.game) : undefined;
  return (grader?.grades(match) ?? []).flatMap(({ set: { seat }, action, cost, best }, index) =>
    seated[seat]?.kind === 'human' && cost > 0
      ? `Move ${index + 1}, ${action} by seat ${seat}, cost ${figure(cost, 2)} in expected return. Best was ${best.join(' or ')}.`
      : [],
  );
}
