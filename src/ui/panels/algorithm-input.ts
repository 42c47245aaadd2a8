import { change, type Screen } from '../../state/screen';
import { useIndex, useParam, useSubset, writeSubset } from '../kit/hooks/screen';
import { useGroup, useStructure } from '../kit/hooks/structure';

/** Changes the input of an algorithm, which sends its player back to the first step. */
export const restart = (changes: Screen): void => change({ ...changes, step: undefined });

/** An element in the link. By default it is the group's generator at this position, or its last. */
export function usePoint(name: string, generator = 0): [number, (x: number) => void] {
  const [{ names }, group] = [useStructure(), useGroup()];
  const fallback = group.generators[generator] ?? group.generators.at(-1) ?? group.zero;
  const [point] = useIndex(name, names.length, fallback);
  return [point, (x) => restart({ [name]: x === fallback ? undefined : String(x) })];
}

/** The subset F in the link. By default it holds the group's last generator alone. */
export function useSeeds(): [number[], (elements: readonly number[]) => void] {
  const [{ names }, group] = [useStructure(), useGroup()];
  const [text] = useParam('set');
  const [subset] = useSubset('set', names.length);
  const fallback = [group.generators.at(-1) ?? group.zero];
  return [text === '' ? fallback : subset, (elements) => restart({ set: writeSubset(elements) ?? 'none' })];
}
