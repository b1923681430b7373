import { z } from 'zod';
import { gameInfo } from '../../agents/protocol/games';
import { catalogue, loadGame } from '../../games/catalogue';
import type { GameDefinition } from '../../games/core/game';
import { report, table, type Common } from './output';

export const OPTION_COLUMNS = ['Option', 'Values', 'Default', 'Meaning'];

export function games(options: Common, spec?: string): void {
  if (spec !== undefined) return describeGame(options, spec);
  const infos = catalogue.map(({ id }) => gameInfo(loadGame(id)));
  const rows = infos.map(({ id, seats, kind, summary }) => [id, seats, kind, summary]);
  report(
    options,
    infos,
    () =>
      `${table(['Game', 'Seats', 'Kind', 'About'], rows)}\n\nFor one's rules and options: agon games GAME`,
  );
}

function describeGame(options: Common, spec: string): void {
  const game = loadGame(spec);
  const rows = optionRows(game.definition);
  report(options, { ...gameInfo(game), spec: game.spec, rules: game.prose }, () =>
    [game.definition.title, game.prose, ...(rows.length ? [table(OPTION_COLUMNS, rows)] : [])].join('\n\n'),
  );
}

/** `literal` marks up what a user would type. */
export function optionRows(
  { options }: GameDefinition,
  literal: (value: unknown) => string = String,
): string[][] {
  const { properties = {} } = z.toJSONSchema(options, { io: 'input' });
  return Object.entries(properties).map(([name, schema]) => {
    const {
      enum: choices,
      minimum,
      maximum,
      type,
      default: byDefault,
      description = '',
    } = schema as z.core.JSONSchema.BaseSchema;
    const values =
      choices?.map(literal).join(', ') ?? (minimum === undefined ? String(type) : `${minimum} to ${maximum}`);
    return [literal(name), values, byDefault === undefined ? '' : literal(byDefault), description];
  });
}
