import { setTimeout as sleep } from 'node:timers/promises';
import {
  tournamentPlanSchema,
  type TournamentInfo,
  type TournamentPlan,
} from '../../agents/protocol/tournaments';
import { InputError } from '../../games/core/errors';
import { explain } from '../../games/core/spec';
import { notify, report, type Common } from './output';
import { startProgress } from './progress';
import { ratingsTable } from './ratings-table';
import { interruption } from './signals';
import { findVenue, type Venue } from './venue';

const POLL_MS = 200;

export async function tournament(options: Common & TournamentPlan): Promise<void> {
  const plan = tournamentPlanSchema.safeParse(options);
  if (!plan.success) throw new InputError('bad_plan', explain(plan.error));
  const interrupted = interruption();
  const { config } = options;
  const venue = await findVenue(config.env.AGON_LOG_LEVEL ? config : { ...config, logLevel: 'silent' });
  try {
    const started = await venue.tournaments.start(plan.data, { isAttended: true });
    if (venue.url) notify(`The server at ${venue.url} holds the data folder, so it plays the matches.`);
    started.notices.forEach(notify);
    const { id, planned, played, voided, voidReason, heldUp, ratings } = await follow(
      venue,
      started,
      interrupted,
    );
    if (!ratings) {
      const next = venue.url ? 'It goes on in the server' : 'Run the same command to resume';
      throw new Error(
        `${heldUp ?? 'Interrupted.'} ${played + voided} of ${planned} matches are stored. ${next}.`,
      );
    }
    const summary = `Tournament ${id}: ${played} matches played${voided ? `, ${voided} void` : ''}.`;
    report(options, { id, played, voided, ratings }, () => `${summary}\n\n${ratingsTable(ratings)}`);
    if (!played) throw new Error(`No match could be finished. ${voidReason}`);
    if (voided) notify(`Void matches are not rated. The last: ${voidReason}`);
  } finally {
    await venue.close({ isPatient: !interrupted.aborted });
  }
}

async function follow(
  { tournaments }: Venue,
  started: TournamentInfo,
  interrupted: AbortSignal,
): Promise<TournamentInfo> {
  let info = started;
  const progress = startProgress(info.planned, info.played + info.voided);
  try {
    while (!info.ratings && !interrupted.aborted) {
      await sleep(POLL_MS);
      info = await tournaments.info(info.id);
      progress.update(info.played + info.voided);
      if (info.heldUp) break;
    }
    return info;
  } finally {
    progress.stop();
  }
}
