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

let asked: Promise<void> | undefined;

/** Call it when the user has just saved something, since Firefox puts the question to them. It asks once a visit. */
export const askToKeepStorage = (): Promise<void> => (asked ??= find('persist'));
