import { createContext, useContext } from 'react';
import { useSubset, type Setter } from './screen';
import { StructureContext } from './structure';

/** The parameter that holds the selection. Another set of elements on the same screen needs another. */
export const SelectionParam = createContext('select');

/** The selected elements, which every view of a structure shares and lights. */
export function useSelection(): [number[], Setter<readonly number[]>] {
  return useSubset(useContext(SelectionParam), useContext(StructureContext)?.names.length ?? 0);
}

export const toggled = (elements: readonly number[], x: number): number[] =>
  elements.includes(x) ? elements.filter((other) => other !== x) : [...elements, x];

export const sameElements = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((x, i) => x === b[i]);
