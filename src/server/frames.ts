import type { Socket } from 'node:net';
import type { ArenaServer } from './connection';

/** What this file needs of engine.io's socket, and of the WebSocket beneath it. Both keep these private. */
interface Link {
  flush: (this: Link) => void;
  readonly transport: { readonly socket?: { readonly _socket?: Socket | null } };
}

/**
 * engine.io gives each frame a system call of its own, and those are most of what a move costs. This holds a
 * connection's frames until the end of the tick, and writes them at once: an ack with its update, an update
 * with the next turn.
 */
export function joinFrames(server: ArenaServer): void {
  const due = new Map<Link, Link['flush']>();
  const writeAll = (): void => {
    for (const [link, flush] of due) {
      due.delete(link);
      const tcp = link.transport.socket?._socket;
      tcp?.cork();
      flush.call(link);
      tcp?.uncork();
    }
  };
  server.engine.on('connection', (link: Link) => {
    const { flush } = link;
    link.flush = () => {
      if (!due.size) process.nextTick(writeAll);
      due.set(link, flush);
    };
  });
}
