import { change } from '../../../state/screen';
import { groupExpression, useStructure } from '../../kit/hooks/structure';

export interface Editing {
  group: string;
  /** Each generator as the expression writes it. */
  texts: readonly string[];
  setAll(texts: readonly string[]): void;
  setValue(index: number, x: number, image: number): void;
}

/** Edits the generators of any near-ring of maps. The result is always written with `generated`. */
export function useEditing(): Editing {
  const structure = useStructure();
  const { form, args, maps, formulas } = structure;
  const group = groupExpression(structure);
  const texts = form === 'generated' ? args.slice(1) : maps.map((map, i) => formulas[i] ?? `[${map}]`);
  const setAll = (next: readonly string[]): void => change({ of: `generated(${group}, ${next.join(', ')})` });
  return {
    group,
    texts,
    setAll,
    setValue: (index, x, image) => setAll(texts.with(index, `[${maps[index].with(x, image)}]`)),
  };
}
