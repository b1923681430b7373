import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { quote } from '../../games/core/errors';
import type { Config } from '../config/config';

/**
 * Why a request may come from a page on another site, if it may. Such a page can open a WebSocket to
 * localhost, or point its own name at it (DNS rebinding); an address cannot be rebound, so any is allowed.
 */
export function whyForeign({ headers }: IncomingMessage, config: Config): string | undefined {
  const isListed = (name: string): boolean => config.allowedHosts.some((host) => host.toLowerCase() === name);
  const cure = 'The operator can list it in AGON_ALLOWED_HOSTS.';

  const host = URL.parse(`http://${headers.host ?? ''}`);
  const name = host?.hostname.replace(/^\[|\]$/g, '') ?? '';
  if (!isIP(name) && name !== 'localhost' && name !== config.host.toLowerCase() && !isListed(name)) {
    return `This arena does not answer to the host ${quote(name)}. ${cure}`;
  }
  if (headers.origin === undefined) return undefined;
  const origin = URL.parse(headers.origin);
  if (origin && (origin.host === host?.host || isListed(origin.hostname))) return undefined;
  return `This arena takes no requests from pages at ${quote(headers.origin)}. ${cure}`;
}
