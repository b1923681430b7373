import type { ReactNode } from 'react';
import type { Entry } from '../../../agents/sdk/wire';
import { invitationCode } from '../arena/registration';
import { useResource } from '../arena/resource';
import { useStore } from '../arena/store';

/** Shown where the arena asks for a code, or a link has brought one. */
export function InvitationCode(): ReactNode {
  const code = useStore(invitationCode);
  const entry = useResource<Entry>('/api/players/entry').value;
  if (code === null && !entry?.needsInvitation) return null;
  return (
    <label className="field wide">
      Invitation code
      <input
        value={code ?? ''}
        maxLength={200}
        placeholder="From the arena’s operator"
        autoComplete="off"
        spellCheck={false}
        onChange={({ target }) => invitationCode.set(target.value)}
      />
    </label>
  );
}
