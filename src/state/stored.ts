import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { workStorage } from './storage';

export interface Stored<Value> {
  /** Changes with every write, here or in another tab. `unsaved` says that something lasts only as long as this tab. */
  useChanges: UseBoundStore<StoreApi<{ unsaved: boolean }>>;
  /** The same object for as long as the stored text is the same. */
  get(name: string): Value | undefined;
  set(name: string, value: Value): void;
}

/** JSON values in localStorage under one prefix. What cannot be read counts as absent. */
export function stored<Value>(prefix: string, read: (text: string) => Value): Stored<Value> {
  const known = new Map<string, { text: string | null; value?: Value }>();
  const unsaved = new Map<string, Value>();
  const useChanges = create<{ unsaved: boolean }>(() => ({ unsaved: false }));
  addEventListener('storage', ({ key }) => (key?.startsWith(prefix) ?? true) && useChanges.setState({}));
  return {
    useChanges,
    get(name) {
      if (unsaved.has(name)) return unsaved.get(name);
      try {
        const text = workStorage().getItem(prefix + name);
        if (known.get(name)?.text !== text) known.set(name, { text, value: text === null ? undefined : read(text) });
        return known.get(name)!.value;
      } catch {
        return undefined;
      }
    },
    set(name, value) {
      try {
        const text = JSON.stringify(value);
        workStorage().setItem(prefix + name, text);
        known.set(name, { text, value });
        unsaved.delete(name);
      } catch {
        unsaved.set(name, value);
      }
      useChanges.setState({ unsaved: unsaved.size > 0 });
    },
  };
}
