import { loadAgent, whyUnable } from '../../agents/catalogue';
import type { AgentSettings } from '../../agents/settings';
import type { TournamentPlan } from '../../agents/protocol/tournaments';
import { loadGame } from '../../games/catalogue';
import { InputError } from '../../games/core/errors';
import { distinct } from '../../games/core/lists';
import type { TournamentEntity } from './tournament.entity';

/** Checks a plan before anything is stored or paid for, and settles who plays which game. */
export function admit(
  plan: TournamentPlan,
  settings: AgentSettings,
): Pick<TournamentEntity, 'plan' | 'fields' | 'notices'> {
  const games = distinct(plan.games.map((spec) => loadGame(spec).spec)).map(loadGame);
  const agents = plan.agents.map((spec) => loadAgent(spec, settings));
  const specs = agents.map(({ spec }) => spec);
  const repeated = specs.find((spec, index) => specs.indexOf(spec) !== index);
  if (repeated) throw new InputError('bad_plan', `${repeated} is entered twice. Name each agent once.`);
  if (agents.some(({ kind }) => kind === 'human')) {
    throw new InputError('bad_plan', 'A person cannot enter a tournament from the terminal. Use agon play.');
  }

  const notices: string[] = [];
  const fields = games.flatMap((game) => {
    const able = agents.filter((agent) => {
      const why = whyUnable(agent, game);
      if (why) notices.push(`${why} It is left out of that game.`);
      return !why;
    });
    if (able.length >= 2) return { game: game.spec, agents: able.map(({ spec }) => spec) };
    notices.push(`${game.spec} is left out, as fewer than two of the agents can play it.`);
    return [];
  });
  if (!fields.length) throw new InputError('bad_plan', `There is nothing to play. ${notices.join(' ')}`);
  return { plan: { ...plan, games: games.map(({ spec }) => spec), agents: specs }, fields, notices };
}
