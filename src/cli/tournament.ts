import { z } from 'zod';
import { spending } from '../../agents/protocol/spending';
import {
  amendmentSchema,
  tournamentPlanSchema,
  type TournamentInfo,
  type TournamentPlan,
} from '../../agents/protocol/tournaments';
import { InputError } from '../../games/core/errors';
import { readDocument } from '../files/document';
import { reportOf } from '../ratings/report';
import { suiteReportOf } from '../ratings/report/suite';
import { readFlags, refuseFlags } from './flags';
import { follow } from './follow';
import { notify, percent, report, table, type Common } from './output';
import { ratingsTable } from './ratings-table';
import { checkReportFile, writeReport } from './report-file';
import { interruption } from './signals';
import { suiteTables } from './suite-tables';
import { findVenue, type Venue } from './venue';

const MAX_LISTED = 50;

type Options = Common &
  Partial<TournamentPlan> &
  Partial<Record<'resume' | 'pause' | 'cancel' | 'report', string>> &
  Partial<Record<'list' | 'dryRun' | 'detach', boolean>>;

/** What may be done to the stored tournaments, in place of starting one. */
const ACTIONS = ['list', 'pause', 'cancel', 'resume'] as const;
const FLAGS = [...tournamentPlanSchema.keyof().options, ...ACTIONS, 'report', 'detach', 'dryRun'];
const RESUMING_FLAGS = [...amendmentSchema.keyof().options, 'report', 'detach'];

type Task = (venue: Venue, interrupted: AbortSignal) => Promise<void>;

export async function tournament(options: Options, file?: string): Promise<void> {
  const task = await taskOf(options, file);
  const interrupted = interruption();
  const venue = await findVenue(options.config);
  try {
    await task(venue, interrupted);
  } finally {
    await venue.close({ isPatient: !interrupted.aborted });
  }
}

export function compare(options: Options, first: string, second: string): Promise<void> {
  return tournament({ ...options, format: 'compare', agents: [first, second] });
}

async function taskOf(options: Options, file: string | undefined): Promise<Task> {
  refuseUnused(options, file);
  const { resume, pause, cancel } = options;
  if (options.list) return (venue) => list(options, venue);
  if (pause !== undefined)
    return async ({ tournaments }) => reportStatus(options, await tournaments.pause(pause));
  if (cancel !== undefined)
    return async ({ tournaments }) => reportStatus(options, await tournaments.cancel(cancel));
  if (resume !== undefined) {
    const amendment = readFlags(amendmentSchema, options);
    return attending(options, ({ tournaments }) => tournaments.resume(resume, amendment));
  }
  const fromFile = file === undefined ? {} : await readDocument(file, z.looseObject({}));
  const plan = readFlags(tournamentPlanSchema, options, fromFile);
  if (options.dryRun) return (venue) => dryRun(options, venue, plan);
  return attending(options, ({ tournaments }) => tournaments.start(plan));
}

function refuseUnused(options: Options, file: string | undefined): void {
  const action = ACTIONS.find((flag) => flag in options);
  if (!action) return;
  const why = `does not go with --${action}`;
  if (file !== undefined) throw new InputError('bad_usage', `A file ${why}.`);
  const used = [action, ...(action === 'resume' ? RESUMING_FLAGS : [])];
  const unused = FLAGS.filter((flag) => !used.includes(flag));
  refuseFlags(options, unused, why);
}

function reportStatus(options: Options, { id, status }: TournamentInfo): void {
  report(options, { id, status }, () => `Tournament ${id} is ${status}.`);
}

async function dryRun(options: Options, { tournaments }: Venue, plan: TournamentPlan): Promise<void> {
  const estimate = await tournaments.estimate(plan);
  estimate.notices.forEach(notify);
  const most = plan.format === 'compare' ? 'At most ' : '';
  report(options, estimate, () => `${most}${estimate.matches} matches; about ${spending(estimate)}.`);
}

async function list(options: Options, { tournaments }: Venue): Promise<void> {
  const { items } = await tournaments.list({ limit: MAX_LISTED });
  const rows = items.map(({ id, status, plan, played, planned }) => [
    id,
    status,
    played,
    planned,
    plan.name ?? plan.games.join(' '),
  ]);
  report(options, items, () => table(['Id', 'Status', 'Played', 'Planned', 'Name'], rows));
}

function attending(options: Options, begin: (venue: Venue) => Promise<TournamentInfo>): Task {
  if (options.detach)
    refuseFlags(
      options,
      ['report'],
      'does not go with --detach. Use agon rate --tournament ID --report later',
    );
  return async (venue, interrupted) => {
    if (options.detach && !venue.url)
      throw new InputError('bad_usage', '--detach needs a server to play the matches. Start agon serve.');
    if (options.report !== undefined) await checkReportFile(options.report);
    const started = await begin(venue);
    const { id, status, plan, notices } = started;
    notices.forEach(notify);
    if (venue.url) notify(`The server that holds the data folder plays it: ${venue.url}/tournaments/${id}`);
    if (status === 'scheduled') notify(`It starts at ${plan.startAt}.`);
    if (options.detach) return report(options, { id }, () => id);
    const ended = await follow(started, {
      ask: () => venue.tournaments.info(id),
      during: ['scheduled', 'running'],
      interrupted,
      below: ({ played, ratings }) => (played ? ratingsTable(ratings) : ''),
    });
    await conclude(options, venue, ended, interrupted);
  };
}

async function conclude(
  options: Options,
  venue: Venue,
  info: TournamentInfo,
  interrupted: AbortSignal,
): Promise<void> {
  const { id, plan, status, planned, played, voided, voidReason, heldUp, spent, verdict, ratings, parts } =
    info;
  const title = plan.name ?? `Tournament ${id}`;
  if (options.report !== undefined)
    await writeReport(options.report, parts ? suiteReportOf(parts, title) : reportOf(ratings, title));
  if (status !== 'finished') {
    if (played) notify(`\n${ratingsTable(ratings)}\n`);
    const cause = heldUp ?? (interrupted.aborted ? 'Interrupted.' : `The tournament is ${status}.`);
    const next = venue.url
      ? `The server has it as ${id}, for --resume, --pause and --cancel`
      : 'Run the same command to resume';
    throw new Error(`${cause} ${played + voided} of ${planned} matches are stored. ${next}.`);
  }
  const summary = `Tournament ${id}: ${played} matches played${voided ? `, ${voided} void` : ''}${spent.tokens ? `; ${spending(spent)}` : ''}.`;
  report(
    options,
    {
      id,
      played,
      voided,
      spent,
      ...(verdict && { verdict }),
      ...(parts ? { suite: plan.suite, parts } : { ratings }),
    },
    () => [summary, parts ? suiteTables(parts) : ratingsTable(ratings), ...verdictOf(info)].join('\n\n'),
  );
  if (!played) throw new Error(`No match could be finished. ${voidReason}`);
  if (voided) notify(`Void matches are not rated. The last: ${voidReason}`);
}

function verdictOf({
  id,
  verdict,
  plan: {
    agents: [first, second],
    margin,
  },
}: TournamentInfo): string[] {
  if (!verdict) return [];
  const sentence = {
    better: `${first} is better than ${second}`,
    worse: `${first} is worse than ${second}`,
    equal: `${first} and ${second} are equal, to within ${margin} of the points`,
    undecided: `The test has not decided between ${first} and ${second}; go on with agon tournament --resume ${id} --matches N`,
  }[verdict.conclusion];
  return [`${sentence}. The first took ${percent(verdict.share)} of the points in ${verdict.sets} sets.`];
}
