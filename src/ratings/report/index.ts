import type { Ratings } from '../../../agents/protocol/ratings';
import { ratingsTable } from '../../cli/ratings-table';

/** One page that needs nothing else: no script, and nothing to fetch. */
export function reportOf(ratings: Ratings, title: string): string {
  const text = (raw: string): string => raw.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<!doctype html><meta charset="utf-8"><title>${text(title)}</title><pre>${text(ratingsTable(ratings))}</pre>\n`;
}
