import { createContext, useCallback, useContext, useMemo } from 'react';
import { change, type How, type Screen } from '../../../state/screen';

/** The screen that is drawn. It lags the store's until the new structure has been read, so the two never mix. */
export const ScreenContext = createContext<Screen>({});

export const useScreen = (): Screen => useContext(ScreenContext);

/** How the screen that is drawn is changed. A figure in a text has a screen of its own. */
export const ChangeContext = createContext(change);

export type Setter<Value> = (value: Value, how?: How) => void;

/** A parameter of the link as state. The fallback is left out of the link. */
export function useParam(name: string, fallback = ''): [string, Setter<string>] {
  const amend = useContext(ChangeContext);
  const set = useCallback<Setter<string>>(
    (value, how) => amend({ [name]: value === fallback ? undefined : value }, how),
    [amend, name, fallback],
  );
  return [useScreen()[name] ?? fallback, set];
}

/** One of some words, of which the first is the default. */
export function useChoice<Choice extends string>(name: string, choices: readonly Choice[]): [Choice, Setter<Choice>] {
  const [text, set] = useParam(name, choices[0]);
  return [choices.find((choice) => choice === text) ?? choices[0], set];
}

/** A whole number below `end`. Anything else in the link reads as the fallback. */
export function useIndex(name: string, end: number, fallback = 0): [number, Setter<number>] {
  const [text, set] = useParam(name, String(fallback));
  const setIndex = useCallback<Setter<number>>((index, how) => set(String(index), how), [set]);
  return [/^\d+$/.test(text) && Number(text) < end ? Number(text) : fallback, setIndex];
}

/** "0-3,8" for 0, 1, 2, 3 and 8, or undefined for the empty set. */
export function writeSubset(elements: readonly number[]): string | undefined {
  const runs: [number, number][] = [];
  for (const x of [...new Set(elements)].sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.[1] === x - 1) last[1] = x;
    else runs.push([x, x]);
  }
  return (
    runs.map(([from, to]) => (from === to ? from : `${from}${to === from + 1 ? ',' : '-'}${to}`)).join() || undefined
  );
}

export function readSubset(text: string, end: number): number[] {
  const elements = new Set<number>();
  for (const run of text.split(',', end)) {
    const [from, to = from] = /^\d+(-\d+)?$/.test(run) ? run.split('-').map(Number) : [end];
    for (let x = from; x <= to && x < end; x++) elements.add(x);
  }
  return [...elements].sort((a, b) => a - b);
}

/** An ascending set of numbers below `end`. */
export function useSubset(name: string, end: number): [number[], Setter<readonly number[]>] {
  const [text, set] = useParam(name);
  const setSubset = useCallback<Setter<readonly number[]>>(
    (elements, how) => set(writeSubset(elements) ?? '', how),
    [set],
  );
  return [useMemo(() => readSubset(text, end), [text, end]), setSubset];
}
