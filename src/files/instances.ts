import { loadGame } from '../../games/catalogue';
import { InputError, quote } from '../../games/core/errors';
import { explain } from '../../games/core/spec';
import { fileError } from './errors';
import { readRows } from './rows';

/** The operator's own lists, by the id of their game. Each setting is `GAME=FILE`. */
export async function readInstances(settings: readonly string[]): Promise<Map<string, unknown[]>> {
  return new Map(await Promise.all(settings.map(readList)));
}

async function readList(setting: string): Promise<[string, unknown[]]> {
  const [, id, file] = /^([^=]+)=(.+)$/.exec(setting) ?? [];
  if (!id || !file)
    throw new InputError('bad_config', `Give instances as GAME=FILE, not as ${quote(setting)}.`);
  const { instances, definition } = loadGame(id);
  if (!instances) throw new InputError('bad_config', `${id} takes no list of instances.`);
  const list: unknown[] = [];
  for await (const { line, row } of readRows(file)) {
    const parsed = instances.schema.safeParse(row);
    if (!parsed.success) throw fileError(file, line, explain(parsed.error));
    list.push(parsed.data);
  }
  if (!list.length) throw fileError(file, undefined, 'It holds no rows below its header.');
  return [definition.id, list];
}
