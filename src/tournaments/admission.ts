import { In } from 'typeorm';
import { v7 as uuid } from 'uuid';
import type { Agent } from '../../agents/agent';
import { findSuite } from '../../agents/baselines/suites';
import { houseAgent, loadAgent, whyUnable } from '../../agents/catalogue';
import { MAX_ENTRANTS, type TournamentPlan } from '../../agents/protocol/tournaments';
import type { AgentSettings } from '../../agents/settings';
import { loadGame } from '../../games/catalogue';
import { randomSeed, toSeed } from '../../games/core/chance';
import { InputError, quote } from '../../games/core/errors';
import type { Game } from '../../games/core/game';
import { distinct } from '../../games/core/lists';
import { parseSpec } from '../../games/core/spec';
import type { Database } from '../database/database';
import { PlayerEntity, type Player } from '../players/player.entity';
import { trialOf } from './suite';
import { entrantsOf, type Tournament } from './tournament.entity';

/** Checks a plan before anything is stored or paid for, and settles who plays which game. */
export function admit(
  asked: TournamentPlan,
  settings: AgentSettings,
  players: readonly Player[],
): Tournament {
  if (asked.format === 'selfplay') throw badPlan('Ask for self-play with agon selfplay, or at /api/batches.');
  const games = distinct(asked.games.map((spec) => loadGame(spec).spec)).map(loadGame);
  const agents = [...asked.agents.map((spec) => loadAgent(spec, settings)), ...yardsticks(asked, games)];
  if (agents.some(({ kind }) => kind === 'human'))
    throw badPlan('Enter a person under players, by the name that they have on the server.');
  const plan = {
    ...asked,
    games: games.map(({ spec }) => spec),
    agents: agents.map(({ spec }) => spec),
    ...(asked.referee !== undefined && {
      referee: refereeOf(loadAgent(asked.referee, settings), agents, games),
    }),
  };
  // A suite brings its own opponent.
  const fewest = plan.suite === undefined ? 2 : 1;
  checkEntrants(plan, fewest);
  if (plan.suite !== undefined) checkSuite(plan, plan.suite);
  else if (plan.costly) throw badPlan('Only a suite has fewer seeds for costly models. Give matches.');

  const notices: string[] = [];
  const fields = games.flatMap((game) => {
    const able = agents.filter((agent) => {
      const why = whyUnable(agent, game);
      if (why) notices.push(`${why} It is left out of that game.`);
      return !why;
    });
    const entrants = [...able.map(({ spec }) => spec), ...plan.players];
    if (entrants.length >= fewest) return { game: game.spec, entrants };
    notices.push(
      `${game.spec} is left out, as ${fewest > 1 ? 'fewer than two' : 'none'} of the entrants can play it.`,
    );
    return [];
  });
  if (!fields.length) throw badPlan(`There is nothing to play. ${notices.join(' ')}`);
  // Every run of a suite has the same instances, unless it asks for others.
  const word = plan.seed ?? plan.suite;
  const seed = word === undefined ? randomSeed() : toSeed(word);
  return {
    id: uuid(),
    status: 'running',
    isAttended: false,
    plan,
    fields,
    players,
    rounds: [],
    notices,
    seed,
    createdAt: Date.now(),
  };
}

export async function findPlayers(database: Database, names: readonly string[]): Promise<Player[]> {
  const found = await database.reader.find(PlayerEntity, {
    select: { id: true, name: true },
    where: { name: In(names) },
  });
  const unknown = names.find((name) => !found.some((player) => player.name === name));
  if (unknown !== undefined) throw badPlan(`No player is registered as ${quote(unknown)}.`);
  return found.map(({ id, name }) => ({ id, name }));
}

function refereeOf(referee: Agent, entrants: readonly Agent[], games: readonly Game[]): string {
  if (referee.kind === 'human') throw badPlan('The referee must be a hosted agent.');
  if (entrants.some((entrant) => mindOf(entrant) === mindOf(referee)))
    throw badPlan(`${referee.spec} cannot both play and be the referee. Name another referee.`);
  const excuse = games.map((game) => whyUnable(referee, game)).find(Boolean);
  if (excuse) throw badPlan(`${excuse} Name another referee.`);
  return referee.spec;
}

/** A model is the same one under any options. */
function mindOf({ kind, spec }: Agent): string {
  return (kind === 'model' && spec.startsWith('llm:') && parseSpec(spec).values.get('model')) || spec;
}

/** A lone entrant of solo games is held against their baseline. */
function yardsticks(plan: TournamentPlan, games: readonly Game[]): Agent[] {
  const [entrant, ...rivals] = entrantsOf(plan);
  const isLone = entrant !== undefined && !rivals.length && plan.suite === undefined;
  if (!isLone || games.some(({ kind }) => kind !== 'solo')) return [];
  const specs = distinct(games.map((game) => houseAgent(game).spec));
  return specs.filter((spec) => spec !== entrant).map((spec) => loadAgent(spec, {}));
}

function checkSuite({ format, players, openings, games }: TournamentPlan, name: string): void {
  const suite = findSuite(name);
  if (suite.measure !== 'normalised')
    throw badPlan(
      `The suite ${name} is not played as a tournament. Run agon evaluate --suite ${name} AGENT.`,
    );
  if (format !== 'round-robin' || openings) throw badPlan('A suite sets its own format and openings.');
  if (players.length) throw badPlan('A suite is for hosted agents, since a player would remember its deals.');
  for (const game of games) trialOf(suite, game);
}

function checkEntrants(plan: TournamentPlan, fewest: number): void {
  const names = entrantsOf(plan);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw badPlan(`${repeated} is entered twice. Name each entrant once.`);
  if (names.length < fewest || names.length > MAX_ENTRANTS)
    throw badPlan(
      `A tournament needs ${fewest > 1 ? 'two' : 'one'} or more entrants, and at most ${MAX_ENTRANTS}.`,
    );
  if (plan.format === 'compare' && (names.length > 2 || plan.players.length))
    throw badPlan('A comparison is between two hosted agents.');
}

export function badPlan(message: string): InputError {
  return new InputError('bad_plan', message);
}
