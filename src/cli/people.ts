import type { Page } from '../../agents/protocol/common';
import type {
  InvitationInfo,
  IssuedInvitations,
  NewInvitations,
  PlayerInfo,
  Registration,
} from '../../agents/protocol/players';
import { InputError, quote } from '../../games/core/errors';
import { askAsAdmin, findServer } from './admin';
import { notify, report, table, type Common } from './output';

type Options = Common & { url?: string };
type ListOptions = Options & { limit?: number; cursor?: string; invitationId?: string };

export async function createInvitations(options: Options & Partial<NewInvitations>): Promise<void> {
  const { count, uses, note, days } = options;
  const server = findServer(options);
  const issued = await askAsAdmin<IssuedInvitations>(server, 'invitations', { count, uses, note, days });
  const items = issued.items.map((item) => ({ ...item, link: `${server.url}/#invitation=${item.code}` }));
  notify('The codes are shown only now.');
  report(options, { items }, () =>
    table(
      ['Id', 'Code', 'Link'],
      items.map(({ id, code, link }) => [id, code, link]),
    ),
  );
}

export function listInvitations(options: ListOptions): Promise<void> {
  return list<InvitationInfo>(options, 'invitations', ['Id', 'Status', 'Used', 'Expires', 'Note'], (each) => [
    each.id,
    each.status,
    `${each.used} of ${each.uses}`,
    each.expiresAt === null ? 'never' : minuteOf(each.expiresAt),
    each.note ?? '',
  ]);
}

export async function revokeInvitation(options: Options, id: string): Promise<void> {
  const path = `invitations/${encodeURIComponent(id)}/revoke`;
  const invitation = await askAsAdmin<InvitationInfo>(findServer(options), path, {});
  report(options, invitation, () => `Revoked, after ${invitation.used} of ${invitation.uses} uses.`);
}

export function listPlayers(options: ListOptions): Promise<void> {
  return list<PlayerInfo>(options, 'players', ['Name', 'Registered', 'Invitation', 'Status'], (each) => [
    each.name,
    minuteOf(each.createdAt),
    each.invitationId ?? 'none',
    statusOf(each),
  ]);
}

export function ban(
  options: Options & { reason?: string; dropResults?: boolean },
  name: string,
): Promise<void> {
  return changeStatus(options, name, 'ban', { reason: options.reason, dropResults: options.dropResults });
}

export function unban(options: Options, name: string): Promise<void> {
  return changeStatus(options, name, 'unban');
}

export function revoke(options: Options, name: string): Promise<void> {
  return changeStatus(options, name, 'revoke');
}

export async function reissue(options: Options, name: string): Promise<void> {
  const registration = await actOn<Registration>(options, name, 'reissue');
  notify(`The new token of ${registration.name} is shown only now.`);
  report(options, registration, () => registration.token);
}

async function changeStatus(options: Options, name: string, verb: string, body?: object): Promise<void> {
  const player = await actOn<PlayerInfo>(options, name, verb, body);
  report(options, player, () => `${player.name}: ${statusOf(player)}.`);
}

async function actOn<Answer>(
  options: Options,
  name: string,
  verb: string,
  body: object = {},
): Promise<Answer> {
  const server = findServer(options);
  const [player] = (await askAsAdmin<Page<PlayerInfo>>(server, `players?name=${encodeURIComponent(name)}`))
    .items;
  if (player) return askAsAdmin(server, `players/${player.id}/${verb}`, body);
  throw new InputError('not_found', `No player is registered as ${quote(name)}. See agon players list.`);
}

async function list<Item>(
  options: ListOptions,
  path: string,
  header: readonly string[],
  rowOf: (item: Item) => string[],
): Promise<void> {
  const query = new URLSearchParams();
  for (const key of ['limit', 'cursor', 'invitationId'] as const) {
    if (options[key] !== undefined) query.set(key, String(options[key]));
  }
  const page = await askAsAdmin<Page<Item>>(findServer(options), `${path}?${query.toString()}`);
  report(options, page, () => (page.items.length ? table(header, page.items.map(rowOf)) : `No ${path}.`));
  if (page.nextCursor) notify(`For the next page, add --cursor ${page.nextCursor}`);
}

function statusOf({ bannedAt, banReason, areResultsDropped, hasToken }: PlayerInfo): string {
  const marks = [
    bannedAt !== null && `banned${banReason === null ? '' : ` (${banReason})`}`,
    areResultsDropped && 'results dropped',
    !hasToken && 'token revoked',
  ];
  return marks.filter(Boolean).join(', ') || 'active';
}

function minuteOf(time: string): string {
  return `${time.slice(0, 16)}Z`;
}
