import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import { loadAgent } from '../../agents/catalogue';
import { baselinesSchema, estimatorFor, judgedKind, type Baselines } from '../../agents/training/advantages';
import { InputError, messageOf, quote } from '../../games/core/errors';
import type { Database } from '../database/database';
import { readDocument } from '../files/document';
import { fileError } from '../files/errors';
import type { MatchFilter, MatchStore } from '../matches/match-store';
import type { MatchRecord } from '../matches/match.entity';
import { TournamentStore } from '../tournaments/tournament-store';
import { exportLines, type Annotate, type ExportOptions } from '../training/export';
import { graderOf } from '../training/export/grades';
import { notify, type Common } from './output';
import { readStored } from './stored';

interface Options extends Common, Pick<ExportOptions, 'format' | 'advantage' | 'agent'> {
  readonly game?: string[];
  readonly tournament?: string;
  readonly baselines?: string;
  readonly judge?: string;
  readonly judgeShare?: number;
}

export async function exportMatches(options: Options): Promise<void> {
  checkOptions(options);
  // Little stays alive, but over a long export V8 would let garbage grow to four times as much.
  setFlagsFromString('--optimize-for-size --heap-growing-percent=20');
  const { format, advantage, baselines: file } = options;
  const baselines = file !== undefined && existsSync(file) ? await readDocument(file, baselinesSchema) : {};
  // Now too, so that a file that cannot be written is found out before any line is.
  if (file !== undefined) await save(file, baselines);

  async function* read(store: MatchStore, filter: MatchFilter, database: Database): AsyncGenerator<string> {
    const agent = await storedName(store, options);
    const annotate = await judgeOf({ ...options, agent });
    const grader = format === 'trace' ? undefined : graderOf(store, new TournamentStore(database));
    yield* exportLines(store, filter, { format, advantage, baselines, agent, annotate, grader, onLeftOut });
  }
  for await (const line of readStored(options, read)) {
    if (!process.stdout.write(line)) await once(process.stdout, 'drain');
  }
  if (file !== undefined) await save(file, baselines);
}

function checkOptions({ format, advantage, baselines, judge, judgeShare }: Options): void {
  if (format !== 'turns' && (advantage ?? baselines ?? judge) !== undefined) {
    throw new InputError('bad_option', `A line of ${format} has no advantage. Use --format turns.`);
  }
  if (advantage !== undefined) estimatorFor(advantage);
  const kind = advantage && judgedKind(advantage);
  if (kind && judge === undefined) {
    throw new InputError('bad_option', `${kind} rests on a judge model. Name one with --judge.`);
  }
  if (!kind && (judge ?? judgeShare) !== undefined) {
    throw new InputError(
      'bad_option',
      'A judge serves only --advantage stratagem or gameinstruct. Choose one.',
    );
  }
}

async function judgeOf({
  advantage,
  judge,
  judgeShare: share,
  agent,
  config,
}: Options): Promise<Annotate | undefined> {
  const kind = advantage && judgedKind(advantage);
  if (!kind || judge === undefined) return undefined;
  const { annotatorFor } = await import('../training/judging/index.js');
  return annotatorFor({ kind, judge, share, agent, config });
}

/** A player's name as given, or an agent's canonical spec. */
async function storedName(store: MatchStore, { agent, config }: Options): Promise<string | undefined> {
  const hasPlayed = async (player: string): Promise<boolean> =>
    (await store.list({ player, limit: 1 })).length > 0;
  if (agent === undefined || (agent && (await hasPlayed(agent)))) return agent;
  const missing = `No stored match has a seat of ${quote(agent)}.`;
  let spec: string;
  try {
    spec = loadAgent(agent, config).spec;
  } catch (error) {
    throw new InputError('not_found', `${missing} ${messageOf(error)}`);
  }
  if (await hasPlayed(spec)) return spec;
  throw new InputError('not_found', `${missing} Give a name as agon rate lists it.`);
}

function onLeftOut({ id }: MatchRecord, error: unknown): void {
  notify(`Match ${id} is left out. ${messageOf(error)}`);
  process.exitCode = 1;
}

/** By way of another file, so that a crash leaves the old baselines whole. */
async function save(file: string, baselines: Baselines): Promise<void> {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    await writeFile(draft, `${JSON.stringify(baselines, null, 2)}\n`);
    await rename(draft, file);
  } catch (error) {
    throw fileError(file, undefined, `It cannot be written (${messageOf(error)}).`);
  }
}
