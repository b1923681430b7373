import { createWriteStream } from 'node:fs';
import { access, constants, mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { spending } from '../../agents/protocol/spending';
import {
  batchPlanSchema,
  type BatchInfo,
  type BatchPlan,
  type LinesQuery,
} from '../../agents/protocol/training';
import { InputError, messageOf } from '../../games/core/errors';
import type { Config } from '../config/config';
import { fileError } from '../files/errors';
import { readFlags } from './flags';
import { follow } from './follow';
import { healthTable } from './health-table';
import { notify, report, type Common } from './output';
import { interruption } from './signals';
import { findVenue, type Venue } from './venue';

type Options = Common &
  Partial<BatchPlan> &
  LinesQuery & { run: string; batches: number; out?: string; read?: number };

export async function selfplay(options: Options): Promise<void> {
  const { out, read } = options;
  const wanted = read ?? readFlags(batchPlanSchema, options);
  // Found out before the matches are paid for.
  if (out !== undefined) await prepare(out);
  const interrupted = interruption();
  const venue = await findVenue(withSlots(options));
  const done: (BatchInfo & { file: string | null })[] = [];
  try {
    if (venue.url && options.config.documents !== undefined)
      throw new InputError(
        'bad_config',
        `The server at ${venue.url} deals the matches. Give it AGON_DOCUMENTS.`,
      );
    while (done.length < (read ? 1 : options.batches)) {
      if (interrupted.aborted) throw new Error(`Interrupted after ${done.length} batches.`);
      const begun = await (typeof wanted === 'number'
        ? find(venue, options.run, wanted)
        : venue.batches.start(wanted));
      const batch = await finish(venue, begun, interrupted);
      const file = out === undefined ? null : await write(venue, batch, out, options);
      done.push({ ...batch, file });
      if (!options.json) report(options, null, () => describe(batch, file));
      if (!batch.played) throw new Error(`No match could be finished. ${batch.voidReason}`);
      if (batch.voided) notify(`Void matches are left out. The last: ${batch.voidReason}`);
    }
    if (options.json) report(options, done, () => '');
    if (out === undefined)
      notify(`To write a batch: agon selfplay --run ${options.run} --read NUMBER --out DIR`);
  } finally {
    await venue.close({ isPatient: !interrupted.aborted });
  }
}

/** The local server takes as many calls as there are matches in play, unless the operator has set a limit. */
function withSlots({
  config,
  concurrency = batchPlanSchema.shape.concurrency.parse(undefined),
}: Options): Config {
  return { ...config, env: { AGON_LOCAL_CONCURRENCY: String(concurrency), ...config.env } };
}

async function find({ batches }: Venue, run: string, number: number): Promise<BatchInfo> {
  const [found] = (await batches.run(run, { after: number - 1, limit: 1 })).batches;
  if (!found) throw new InputError('not_found', `The run ${run} has no batch ${number}.`);
  return batches.info(found.id);
}

async function finish(venue: Venue, begun: BatchInfo, interrupted: AbortSignal): Promise<BatchInfo> {
  const ask = (): Promise<BatchInfo> => venue.batches.info(begun.id);
  const batch = await follow(begun, { ask, during: ['running', 'scoring'], interrupted });
  const { id, number, status, heldUp, played, voided, planned } = batch;
  if (status === 'finished') return batch;
  const cause = heldUp ?? (interrupted.aborted ? 'Interrupted.' : `The batch is ${status}.`);
  const held = venue.url ? ` The server has it as ${id}, for agon tournament --pause and --cancel.` : '';
  const next = status === 'cancelled' ? '' : `${held} Run the command that began it again, to resume.`;
  throw new Error(
    `${cause} ${played + voided} of the ${planned} matches of batch ${number} are stored.${next}`,
  );
}

async function prepare(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
  } catch (error) {
    throw fileError(folder, undefined, `Batches cannot be written there (${messageOf(error)}).`);
  }
}

/** Whole or not at all, since a trainer may be watching the folder. */
async function write(
  { batches }: Venue,
  { id, run, number }: BatchInfo,
  folder: string,
  { format }: LinesQuery,
): Promise<string> {
  const name = `batch-${String(number).padStart(4, '0')}.jsonl`;
  const [file, partial] = [join(folder, name), join(folder, `.${name}.${process.pid}.partial`)];
  try {
    await pipeline(await batches.lines(id, { format }), createWriteStream(partial, { flush: true }));
    await rename(partial, file);
    return file;
  } catch (error) {
    await rm(partial, { force: true });
    const cure = `The batch is stored: agon selfplay --run ${run} --read ${number} --out DIR writes it.`;
    throw new Error(`${file} could not be written (${messageOf(error)}). ${cure}`, { cause: error });
  }
}

function describe({ run, number, played, voided, spent, health }: BatchInfo, file: string | null): string {
  const notes = [
    `${played} matches played`,
    voided && `${voided} void`,
    spent.tokens && spending(spent),
    file,
  ];
  return `Batch ${number} of ${run}: ${notes.filter(Boolean).join('; ')}\n\n${healthTable(health ?? [])}\n`;
}
