import { isDeepStrictEqual } from 'node:util';
import { loadGame } from '../../games/catalogue';
import { InputError, quote } from '../../games/core/errors';
import type { Game, InstanceLists, Instances } from '../../games/core/game';
import { explain } from '../../games/core/spec';
import { fileError } from './errors';
import { readRows } from './rows';

/** Each setting is `GAME=FILE`. What a row means may depend on a game's options, so the rows are kept as read. */
export async function readInstances(settings: readonly string[]): Promise<InstanceLists> {
  const rowsByGame = new Map(await Promise.all(settings.map(readList)));
  const lists = new WeakMap<Instances<unknown>, unknown[]>();
  return (game) => {
    const [{ instances }, rows] = [game, rowsByGame.get(game.definition.id)];
    if (!instances || !rows) return undefined;
    const list = lists.get(instances) ?? rows.map((row) => instanceOf(game, instances, row));
    lists.set(instances, list);
    return list;
  };
}

interface Row {
  readonly line: number;
  readonly row: unknown;
}

async function readList(setting: string): Promise<[string, Row[]]> {
  const [, id, file] = /^([^=]+)=(.+)$/.exec(setting) ?? [];
  if (!id || !file)
    throw new InputError('bad_config', `Give instances as GAME=FILE, not as ${quote(setting)}.`);
  const { instances, definition } = loadGame(id);
  if (!instances) throw new InputError('bad_config', `${id} takes no list of instances.`);
  const rows: Row[] = [];
  for await (const { line, row } of readRows(file, { isHeader: (keys) => isHeaderOf(instances, keys) })) {
    const { error } = instances.schema.safeParse(row);
    if (error) throw fileError(file, line, explain(error));
    rows.push({ line, row });
  }
  if (!rows.length) throw fileError(file, undefined, 'It holds no rows below its header.');
  return [definition.id, rows];
}

/** A line with one name is a title, unless the game reads a column of that name. */
function isHeaderOf({ schema }: Instances<unknown>, keys: readonly string[]): boolean {
  const names = keys.filter(Boolean);
  const read = (row: object): unknown => schema.safeParse(row).data;
  return names.length > 1 || names.some((name) => !isDeepStrictEqual(read({ [name]: 'text' }), read({})));
}

/** A player may be the one to see the refusal, so it names no path. */
function instanceOf({ spec }: Game, { schema }: Instances<unknown>, { line, row }: Row): unknown {
  const { data, error } = schema.safeParse(row);
  if (!error) return data;
  throw new InputError(
    'bad_file',
    `The list of instances does not fit ${spec}, at line ${line}: ${explain(error)}`,
  );
}
