import { create } from 'zustand';

/**
 * Whether the browser has promised to keep what the app stores; undefined until it has said. Without the promise it may
 * erase it when space is short, and Safari may after seven days without a visit.
 */
export const useStorage = create<{ kept?: boolean }>(() => ({}));

async function find(question: 'persisted' | 'persist'): Promise<void> {
  try {
    useStorage.setState({ kept: await navigator.storage[question]() });
  } catch {
    // Over plain HTTP there is nobody to ask.
    useStorage.setState({ kept: false });
  }
}

void find('persisted');

/** What `Object.keys` lists, with two of the methods of `Storage`. */
class Memory {
  getItem(key: string): string | null {
    return (Reflect.get(this, key) as string | undefined) ?? null;
  }
  setItem(key: string, text: string): void {
    Reflect.set(this, key, text);
  }
}

let memory: Memory | undefined;

/** Where a student's work is kept. It throws if the browser blocks storage. */
export const workStorage = (): Memory => memory ?? localStorage;

/** For when a course site says whose work it is: whoever next uses this browser must not find it. */
export const keepWorkInMemory = (): void => void (memory = new Memory());

let asked: Promise<void> | undefined;

/** Call it when the user has just saved something, since Firefox puts the question to them. It asks once a visit. */
export const askToKeepStorage = (): Promise<void> => (asked ??= find(memory ? 'persisted' : 'persist'));
