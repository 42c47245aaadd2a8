import { writeValues } from '../../../language/prose/values';
import { change } from '../../../state/screen';
import { groupExpression, useStructure } from '../../kit/hooks/structure';

export interface Editing {
  group: string;
  /** Each generator as the expression writes it, with names for the numbers in a list of values. */
  texts: readonly string[];
  setAll(texts: readonly string[]): void;
  setValue(index: number, x: number, image: number): void;
}

/** Edits the generators of any near-ring of maps. The result is always written with `generated`. */
export function useEditing(): Editing {
  const structure = useStructure();
  const { form, args, maps, formulas, names } = structure;
  const group = groupExpression(structure);
  const texts = maps.map((map, i) => {
    const given = form === 'generated' ? args[i + 1] : formulas[i];
    return given && !/^\[[\d\s,]*\]$/.test(given) ? given : writeValues(map, names);
  });
  const setAll = (next: readonly string[]): void => change({ of: `generated(${group}, ${next.join(', ')})` });
  return {
    group,
    texts,
    setAll,
    setValue: (index, x, image) => setAll(texts.with(index, writeValues(maps[index].with(x, image), names))),
  };
}
