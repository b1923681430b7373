import type { ReactNode } from 'react';
import { callApi } from '../../../agents/sdk/wire';
import { Store, useStore } from '../arena/store';

/** Kept in memory only, so that it does not stay behind on a shared machine. */
const adminToken = new Store('');

export function command<Answer>(path: string, body: object = {}): Promise<Answer> {
  return callApi(`/api/tournaments${path}`, { body, token: adminToken.get().trim() });
}

export function AdminToken(): ReactNode {
  const token = useStore(adminToken);
  return (
    <label className="field wide">
      Admin token, from server.json in the data folder
      <input
        type="password"
        autoComplete="off"
        value={token}
        onChange={({ target }) => adminToken.set(target.value)}
      />
    </label>
  );
}
