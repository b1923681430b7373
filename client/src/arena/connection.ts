import { useEffect, useEffectEvent } from 'react';
import {
  ArenaError,
  onTurnedAway,
  openSocket,
  request,
  type Registration,
  type Request,
  type RequestName,
  type Result,
} from '../../../agents/sdk/wire';
import { register } from './registration';
import { savedStore, Store, useStore } from './store';

/** The guest who plays in this browser, once there is one. */
export const me = savedStore<Registration>('agon.player');

/** The name that a guest will get on first sitting down. */
export const guestName = new Store(`Guest ${Math.floor(Math.random() * 90_000) + 10_000}`);

export const connection = new Store<'connecting' | 'online' | 'offline'>('connecting');

/** Why the arena has turned this browser's player away. It goes on as a spectator. */
export const dismissal = new Store<ArenaError | null>(null);

const auth = (): { token?: string; prompts: false; scenes: true } => ({
  token: dismissal.get() ? undefined : me.get()?.token,
  prompts: false,
  scenes: true,
});

/** One connection serves every page. */
export const socket = openSocket(location.origin, auth());

socket.on('connect', () => connection.set('online'));
socket.on('disconnect', (reason) =>
  connection.set(reason === 'io client disconnect' ? 'connecting' : 'offline'),
);
socket.on('connect_error', () => connection.set('offline'));
onTurnedAway(socket, (error) => {
  if (auth().token === undefined) return;
  dismissal.set(error);
  // A banned player keeps the token, which holds again once the ban is lifted.
  if (error.code === 'unauthorized') me.set(null);
  else reconnect();
});
me.subscribe(() => {
  if (me.get()) dismissal.set(null);
  reconnect();
});

function reconnect(): void {
  socket.auth = auth();
  socket.disconnect().connect();
}

export function send<Name extends RequestName>(name: Name, payload: Request<Name>): Promise<Result<Name>> {
  // socket.io would keep it and send it later, when the person may no longer want it.
  if (connection.get() === 'offline')
    return Promise.reject(new ArenaError('offline', 'The arena cannot be reached.'));
  return request(socket, name, payload);
}

/** Registers the guest, unless this browser has a player already. */
export async function signIn(): Promise<void> {
  const refusal = dismissal.get();
  if (me.get() && refusal) throw refusal;
  if (!me.get()) me.set(await register(guestName.get()));
}

/** Runs an effect for each connection, since the arena forgets what the one before was watching. */
export function useWhileOnline(effect: () => (() => void) | undefined, key: unknown): void {
  const isOnline = useStore(connection) === 'online';
  const run = useEffectEvent(effect);
  useEffect(() => (isOnline ? run() : undefined), [isOnline, key]);
}
