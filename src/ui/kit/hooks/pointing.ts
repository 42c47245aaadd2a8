import { useContext } from 'react';
import { mapsNamedIn } from '../../../language/prose/member-terms';
import { StructureContext } from './structure';

/** Spread on an element, it shows the arrows of these maps while the element is pointed at or has the focus. */
export const showingMaps = (names: readonly string[]): { 'data-maps'?: string } =>
  names.length > 0 ? { 'data-maps': JSON.stringify([...new Set(names)]) } : {};

/** Whether f₁ + id in a sentence stands for a map. */
export const useNamesMaps = (): boolean => useContext(StructureContext)?.namesMaps ?? false;

/** The maps that some elements with these names are, or for cosets stand for. None for the elements of Γ. */
export function useMapsOf(names: readonly string[]): (elements: readonly number[]) => string[] {
  const areMaps = useNamesMaps() && names.some((name) => mapsNamedIn(name).length > 0);
  return (elements) => (areMaps ? elements.flatMap((x) => (names[x] === '0' ? '0' : mapsNamedIn(names[x] ?? ''))) : []);
}
