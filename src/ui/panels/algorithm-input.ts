import { useContext } from 'react';
import { change, type Screen } from '../../state/screen';
import { useIndex, useParam, useSubset, writeSubset } from '../kit/hooks/screen';
import { SelectionParam, useSelection } from '../kit/hooks/selection';
import { useGroup, useStructure } from '../kit/hooks/structure';

/** Changes the input of an algorithm, which sends its player back to the first step. */
export const restart = (changes: Screen): void => change({ ...changes, step: undefined });

/** The selection as single points. Zero comes last, since every selected subgroup holds it. */
export function useSelectedPoints(): number[] {
  const [[selection], { zero }] = [useSelection(), useGroup()];
  return selection.toSorted((a, b) => Number(a === zero) - Number(b === zero));
}

/** An element in the link, or undefined. */
export function useOwnPoint(name: string): number | undefined {
  const [point] = useIndex(name, useStructure().names.length, -1);
  return point < 0 ? undefined : point;
}

/**
 * An element in the link. By default it is the selected element at `place`, and without one the group's generator at
 * the position `generator`, or its last.
 */
export function usePoint(name: string, generator = 0, place = generator): [number, (x: number) => void] {
  const group = useGroup();
  const fallback = useSelectedPoints()[place] ?? group.generators[generator] ?? group.generators.at(-1) ?? group.zero;
  return [useOwnPoint(name) ?? fallback, (x) => restart({ [name]: x === fallback ? undefined : String(x) })];
}

/**
 * The subset F: the link's `set`, else the selection, else the default, which is the group's last generator alone.
 * Changing it changes the selection, so that other views take it up.
 */
export function useSeeds(fallback?: number[]): [number[], (elements: readonly number[], also?: Screen) => void] {
  const [{ names }, group] = [useStructure(), useGroup()];
  const [[text], [own], [selection]] = [useParam('set'), useSubset('set', names.length), useSelection()];
  const param = useContext(SelectionParam);
  const unset = text === '' ? (fallback ?? [group.generators.at(-1) ?? group.zero]) : [];
  return [
    [own, selection].find(({ length }) => length > 0) ?? unset,
    (elements, also) =>
      restart({
        [param]: writeSubset(elements),
        [`${param}-too`]: undefined,
        set: elements.length > 0 ? undefined : 'none',
        ...also,
      }),
  ];
}
