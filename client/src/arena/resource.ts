import { useEffect, useState } from 'react';
import { callApi } from '../../../agents/sdk/wire';
import { connection } from './connection';
import { useStore } from './store';

export interface Resource<Value> {
  readonly value?: Value;
  readonly error?: Error;
  /** The value is still the last path's. */
  readonly isStale?: boolean;
  readonly reload: () => void;
}

interface Options<Value> {
  /** While a new path loads, go on showing the last one's value. */
  readonly keepsLast?: boolean;
  readonly refreshMs?: number;
  /** A value that needs no more refreshing. */
  readonly isFinal?: (value: Value) => boolean;
}

/** Reads from the API, and again after a lost connection. Without a path, it waits for one. */
export function useResource<Value>(
  path: string | undefined,
  { keepsLast, refreshMs, isFinal }: Options<Value> = {},
): Resource<Value> {
  const [answer, setAnswer] = useState<{ path: string; value?: Value; error?: Error }>();
  const [reloads, setReloads] = useState(0);
  const isOffline = useStore(connection) === 'offline';

  useEffect(() => {
    if (path === undefined) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    callApi<Value>(path, { signal }).then(
      (value) => setAnswer({ path, value }),
      (error: Error) => {
        // What is on the page already is better than an error. It is copied, since a new answer sets off the next refresh.
        if (!signal.aborted)
          setAnswer((last) => (last?.path === path && last.value ? { ...last } : { path, error }));
      },
    );
    return () => controller.abort();
  }, [path, reloads, isOffline]);

  const isSettled = answer?.value !== undefined && isFinal?.(answer.value);
  useEffect(() => {
    if (!refreshMs || !answer || isSettled) return undefined;
    const timer = setTimeout(() => setReloads((count) => count + 1), refreshMs);
    return () => clearTimeout(timer);
  }, [answer, refreshMs, isSettled]);

  const { value, error } = answer && (keepsLast || answer.path === path) ? answer : {};
  return { value, error, isStale: answer?.path !== path, reload: () => setReloads((count) => count + 1) };
}

export interface Task {
  readonly run: (work: () => Promise<unknown>) => void;
  readonly isBusy: boolean;
  /** Why the last work failed. */
  readonly error?: string;
}

/** Something that a person asks for, and that the arena may refuse. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, 'run'>>({ isBusy: false });
  const run = (work: () => Promise<unknown>): void => {
    setState({ isBusy: true });
    work().then(
      () => setState({ isBusy: false }),
      (error: Error) => setState({ isBusy: false, error: error.message }),
    );
  };
  return { ...state, run };
}
