import { useSyncExternalStore } from 'react';

/** A value that outlives any one page, and that components can follow. */
export class Store<Value> {
  private readonly listeners = new Set<() => void>();

  constructor(private value: Value) {}

  readonly get = (): Value => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  set(value: Value): void {
    this.value = value;
    for (const listener of this.listeners) listener();
  }
}

export function useStore<Value>(store: Store<Value>): Value {
  return useSyncExternalStore(store.subscribe, store.get);
}

/** Also outlives the page. Where the browser refuses storage, it lasts as long as the tab. */
export function savedStore<Value>(key: string): Store<Value | null> {
  const read = (): Value | null => {
    try {
      return JSON.parse(localStorage.getItem(key) ?? 'null') as Value | null;
    } catch {
      return null;
    }
  };
  const store = new Store(read());
  store.subscribe(() => {
    try {
      localStorage.setItem(key, JSON.stringify(store.get()));
    } catch {
      // The value in memory still serves.
    }
  });
  addEventListener('storage', (event) => event.key === key && store.set(read()));
  return store;
}
