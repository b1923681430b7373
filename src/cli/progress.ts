import logUpdate from 'log-update';
import { printable } from '../../agents/terminal';
import { notify } from './output';

const BAR_WIDTH = 30;
const REDRAW_MS = 100;
const LOG_MS = 10_000;

/** A bar on standard error, with anything else below it. Where that is no terminal, a line every ten seconds. */
export class Progress {
  private readonly redraw = process.stderr.isTTY
    ? logUpdate.create(process.stderr, { showCursor: true })
    : undefined;
  private shownAt = Date.now();
  private line = '';

  /** `below` is called only when it will be shown. */
  show(done: number, total: number, beside = '', below: () => string = () => ''): void {
    const filled = Math.round((BAR_WIDTH * Math.min(done, total)) / Math.max(1, total));
    this.line = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${done}/${total} matches${beside}`;
    if (Date.now() < this.shownAt + (this.redraw ? REDRAW_MS : LOG_MS)) return;
    this.shownAt = Date.now();
    const lines = (): string[] =>
      `${this.line}\n${below()}`.split('\n').slice(0, Math.max(1, process.stderr.rows - 2));
    if (this.redraw) this.redraw(printable(lines().join('\n')));
    else notify(this.line);
  }

  stop(): void {
    this.redraw?.clear();
    notify(this.line);
  }
}
