import { gameInfo, type GameInfo } from '../../agents/protocol/games';
import { catalogue, loadGame } from '../../games/catalogue';
import { report, table, type Common } from './output';

export function games(options: Common): void {
  const infos = catalogue.map(({ id }) => gameInfo(loadGame(id)));
  report(options, infos, () =>
    table(
      ['Game', 'Seats', 'Kind', 'Options', 'About'],
      infos.map((info) => [info.id, info.seats, info.kind, defaultsOf(info), info.summary]),
    ),
  );
}

function defaultsOf({ options }: GameInfo): string {
  return Object.entries(options)
    .map(([key, schema]) => `${key}=${String((schema as { default: unknown }).default)}`)
    .join(',');
}
