import { callApi, type Registration } from '../../../agents/sdk/wire';
import { savedStore } from './store';

/** The code to register with. It is saved, since a visitor may follow its link long before sitting down. */
export const invitationCode = savedStore<string>('agon.invitation');

/** A link has the code in its fragment, which no server or proxy sees. */
function takeFromLink(): void {
  const code = new URLSearchParams(location.hash.slice(1)).get('invitation');
  if (!code) return;
  invitationCode.set(code);
  // People pass this page's address on to their friends.
  history.replaceState(history.state, '', location.pathname + location.search);
}
takeFromLink();
addEventListener('hashchange', takeFromLink);

export async function register(name: string): Promise<Registration> {
  const body = { name, invitation: invitationCode.get()?.trim() || undefined };
  const registration = await callApi<Registration>('/api/players', { body });
  invitationCode.set(null);
  return registration;
}
