import { setTimeout as sleep } from 'node:timers/promises';
import type { TournamentSummary } from '../../agents/protocol/tournaments';
import { firstLegal, startMockModel } from '../support/mock-model';
import type { Api } from './api';

export const PLAN = {
  games: ['tictactoe', 'kuhn-poker'],
  agents: ['random', 'heuristic', 'local/mock'],
  matches: 6,
  concurrency: 6,
};

/** Three agents make three pairs. */
export const PLANNED_MATCHES = PLAN.games.length * 3 * PLAN.matches;

/** It is slow enough that a crash finds calls in flight. */
export function startSlowModel() {
  return startMockModel((request) => sleep(150, firstLegal(request)));
}

/** Keeps a tournament running until the signal, and leaves the last to finish. */
export async function holdTournaments(api: Api, signal: AbortSignal) {
  for (let number = 1; !signal.aborted; number++) {
    let tournament = await api.call<TournamentSummary>('tournaments', { ...PLAN, name: `Chaos ${number}` });
    while (tournament.status !== 'finished' && !signal.aborted) {
      await sleep(500);
      tournament = (await api.list<TournamentSummary>('tournaments')).find(({ id }) => id === tournament.id)!;
    }
  }
}
