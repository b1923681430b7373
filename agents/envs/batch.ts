import type { Drawing } from '../../games/core/drawing';
import { isFreeText, type Action, type Game, type Seat } from '../../games/core/game';
import { drawingOf, viewOf } from '../../games/core/match';
import { endOf, headOf, situationOf, type Style } from '../llm/prompt';
import type { Legal } from '../llm/reply';
import type { Batch, EnvSettings } from '../protocol/envs';
import type { Episode, Table } from './episode';

/** A picture that is yet to be painted, and where it goes. */
interface Commission {
  readonly drawing: Drawing;
  readonly column: (string | null)[];
  readonly index: number;
}

export function hasPictures({ observe }: EnvSettings): boolean {
  return observe === 'image' || observe === 'both';
}

/** Fills the columns of one answer. Environments are observed in order. */
export class BatchWriter {
  readonly batch: Batch;
  private readonly menus = new Map<string, number>();
  private readonly commissions: Commission[] = [];
  private readonly style: Style;

  constructor(
    private readonly table: Table,
    private readonly settings: EnvSettings,
  ) {
    const { observe } = settings;
    const columns = (): Pick<Batch, 'images' | 'arrays'> =>
      observe === 'array' ? { arrays: [] } : hasPictures(settings) ? { images: [] } : {};
    this.style = { observe: observe === 'array' ? 'text' : observe };
    this.batch = {
      situations: [],
      ...columns(),
      menu: [],
      menus: { texts: [], legal: [], shortlists: [] },
      rewards: Array<number>(settings.count * table.learners.length).fill(0),
      terminated: [],
      truncated: [],
      refusals: { rows: [], reasons: [] },
      finals: { rows: [], situations: [], ...columns() },
    };
  }

  observe(episode: Episode): void {
    const { game } = episode;
    const { situations, images, arrays, menu } = this.batch;
    const showsAll = episode.isOver || this.settings.observeWaiting;
    for (const seat of this.table.learners) {
      const isToAct = episode.turnOf(seat) !== undefined;
      if (isToAct || showsAll) {
        const view = viewOf(episode.match, seat);
        situations.push(this.situationOf(game, view));
        arrays?.push(game.array?.(view) ?? null);
        menu.push(isToAct ? this.menuOf(game.legalActions(view), game.shortlist?.(view)) : -1);
        if (images) this.commission(episode, seat, images);
      } else {
        situations.push(null);
        menu.push(-1);
        images?.push(null);
        arrays?.push(null);
      }
    }
  }

  observeFinal(episode: Episode, firstRow: number): void {
    const { game } = episode;
    const { rows, situations, images, arrays } = this.batch.finals;
    this.table.learners.forEach((seat, place) => {
      const view = viewOf(episode.match, seat);
      rows.push(firstRow + place);
      situations.push(this.situationOf(game, view));
      arrays?.push(game.array?.(view) ?? null);
      if (images) this.commission(episode, seat, images);
    });
  }

  /** Pictures are painted one at a time, so that a batch leaves the other threads of Node's pool free. */
  async finish(): Promise<Batch> {
    for (const { drawing, column, index } of this.commissions) {
      const { toPng } = await import('../llm/png.js');
      const png = await toPng(squared(drawing), this.settings.imageSize);
      column[index] = Buffer.from(png).toString('base64');
    }
    return this.batch;
  }

  private situationOf(game: Game, view: unknown): string {
    const situation = situationOf(game, view, this.style);
    return this.settings.adaptive ? headOf(game, 0, this.settings) + situation : situation;
  }

  private commission({ match }: Episode, seat: Seat, column: (string | null)[]): void {
    this.commissions.push({ drawing: drawingOf(match, seat), column, index: column.push(null) - 1 });
  }

  private menuOf(legal: Legal, shortlist?: readonly Action[]): number {
    const all = isFreeText(legal) ? `\0${legal.format}` : legal.join('\n');
    const key = shortlist ? `${all}\0${shortlist.join('\n')}` : all;
    const known = this.menus.get(key);
    if (known !== undefined) return known;
    const { menus } = this.batch;
    this.menus.set(key, menus.texts.length);
    menus.legal.push(isFreeText(legal) ? null : legal);
    // Where every action wastes a step, one must still be taken.
    menus.shortlists.push(shortlist?.length ? shortlist : null);
    return menus.texts.push(endOf(this.table.game, shortlist ?? legal)) - 1;
  }
}

/** Centred on a square page, so that every picture has one size, even of a drawing that grows. */
function squared({ width, height, label, shapes }: Drawing): Drawing {
  const side = Math.max(width, height);
  const centred = { kind: 'group', x: (side - width) / 2, y: (side - height) / 2, shapes } as const;
  return { width: side, height: side, label, shapes: [centred] };
}
