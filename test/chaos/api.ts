import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '../../agents/protocol/common';
import { at } from '../../games/core/lists';
import { http } from '../support/client';
import { ADMIN_TOKEN, bearer } from '../support/players';

const PATIENCE_MS = 60_000;

/** The HTTP API as a patient client uses it: while one server cannot answer, it tries the next. */
export class Api {
  private calls = 0;

  constructor(private readonly urls: readonly string[]) {}

  /** With a body, this is the admin's POST. */
  async call<Answer>(path: string, body?: object): Promise<Answer> {
    const headers = body && bearer(ADMIN_TOKEN);
    for (const limit = Date.now() + PATIENCE_MS; ; await sleep(200)) {
      const url = `${at(this.urls, this.calls++ % this.urls.length)}/api/${path}`;
      const answer = await http(url, body, headers).catch((error) => ({ status: 503, body: `${error}` }));
      if (answer.status < 300) return answer.body;
      const mayPass = answer.status >= 500 || answer.status === 429;
      if (!mayPass || Date.now() > limit) throw new Error(`${url}: ${JSON.stringify(answer)}`);
    }
  }

  /** The items of every page. */
  async list<Item>(path: string, filter: Record<string, string> = {}): Promise<Item[]> {
    const query = new URLSearchParams({ ...filter, limit: '200' });
    const items: Item[] = [];
    for (;;) {
      const page = await this.call<Page<Item>>(`${path}?${query}`);
      items.push(...page.items);
      if (!page.nextCursor) return items;
      query.set('cursor', page.nextCursor);
    }
  }
}
