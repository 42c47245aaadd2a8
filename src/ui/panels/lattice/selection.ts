import { useContext } from 'react';
import { change, type Screen } from '../../../state/screen';
import { useSubset, writeSubset } from '../../kit/hooks/screen';
import { sameElements, SelectionParam, useSelection } from '../../kit/hooks/selection';
import { useStructure } from '../../kit/hooks/structure';

export interface NodeSelection {
  /** The node picked last. It is the selection that all views share. */
  latest: number[];
  /** The node picked before it, or nothing. */
  earlier: number[];
  /** A first pick selects a node, a second adds one, and a third starts again. Picking a selected node drops it. */
  pick(elements: readonly number[], isNode: (elements: readonly number[]) => boolean, also?: Screen): void;
  /** Selects one node alone. */
  only(elements: readonly number[]): void;
}

export function useNodeSelection(): NodeSelection {
  const param = useContext(SelectionParam);
  const [latest] = useSelection();
  const [earlier] = useSubset(`${param}-too`, useStructure().names.length);
  const set = (first: readonly number[], second: readonly number[], also?: Screen): void =>
    change({ [param]: writeSubset(first), [`${param}-too`]: writeSubset(second), ...also });
  return {
    latest,
    earlier,
    only: (elements) => set(elements, []),
    pick(elements, isNode, also) {
      if (sameElements(elements, latest)) set(earlier, [], also);
      else if (sameElements(elements, earlier)) set(latest, [], also);
      else set(elements, earlier.length === 0 && isNode(latest) ? latest : [], also);
    },
  };
}
