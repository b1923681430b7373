import { Inject, Injectable } from '@nestjs/common';
import type { Agent } from '../../agents/agent';
import { baselines, loadAgent, officialFor } from '../../agents/catalogue';
import { isModelSpec } from '../../agents/llm';
import type { GameDetail } from '../../agents/protocol/games';
import { loadGame } from '../../games/catalogue';
import { InputError, quote } from '../../games/core/errors';
import type { Game, Part } from '../../games/core/game';
import { CONFIG, type Config } from '../config/config';
import type { Player } from '../players/player.entity';
import type { Occupant } from './match.entity';
import { Rooms } from './rooms';
import { Searchers } from './searchers';

/** What the operator offers to players: how many matches, which agents in them, and which games are rated. */
@Injectable()
export class Offerings {
  private readonly models: ReadonlySet<string>;
  private readonly ratedGames: ReadonlySet<string> | undefined;
  private readonly referee: string | undefined;

  constructor(
    @Inject(CONFIG) private readonly config: Config,
    private readonly searchers: Searchers,
    private readonly rooms: Rooms,
  ) {
    this.models = new Set(config.models.map((spec) => loadAgent(spec, config).spec));
    this.referee = config.referee && loadAgent(config.referee, config).spec;
    this.ratedGames = config.ratedGames && new Set(config.ratedGames.map((spec) => loadGame(spec).spec));
  }

  isRated(game: Game): boolean {
    if (game.isUnrated) return false;
    return this.ratedGames?.has(game.spec) ?? (game.spec === game.definition.id || game.isStandard === true);
  }

  /** Who takes a seat without a side. */
  official(game: Game, part: Part): Occupant {
    return { type: 'hosted', name: officialFor(game, part, this.referee) };
  }

  requireRoomFor({ id }: Player): void {
    const { maxPlayerMatches } = this.config;
    if (this.rooms.countOf(id) < maxPlayerMatches) return;
    throw new InputError(
      'too_many',
      `You may have ${maxPlayerMatches} live matches at once. Finish or resign one first.`,
    );
  }

  async agentsFor(game: Game): Promise<GameDetail['agents']> {
    const offered = [
      ...baselines().map(({ id, summary }) => ({ spec: id, summary })),
      ...[...this.models].map((spec) => ({ spec, summary: 'A language model' })),
    ];
    const excuses = await Promise.all(
      offered.map(({ spec }) => this.searchers.whyUnable(loadAgent(spec, this.config), game)),
    );
    return offered.filter((_, index) => !excuses[index]);
  }

  /** A seat for the agent that a player has asked for, unless it is not theirs to ask. */
  async hosted(spec: string, game: Game): Promise<Occupant> {
    const agent = this.load(spec);
    if (!agent || (agent.kind === 'model' && !this.models.has(agent.spec))) {
      throw new InputError(
        'forbidden',
        `${quote(spec)} is not among the models that this arena's operator lists.`,
      );
    }
    if (agent.kind === 'human')
      throw new InputError('bad_seats', 'For a person, give the seat as "me" or "open".');
    const excuse = await this.searchers.whyUnable(agent, game);
    if (excuse) throw new InputError('unable_agent', excuse);
    return { type: 'hosted', name: agent.spec };
  }

  /** Which providers and templates the operator has is no business of a player's, so a model's errors are dropped. */
  private load(spec: string): Agent | undefined {
    try {
      return loadAgent(spec, this.config);
    } catch (error) {
      if (isModelSpec(spec)) return undefined;
      throw error;
    }
  }
}
