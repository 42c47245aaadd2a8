import { useMemo } from 'react';
import type { CatalogueEntry } from '../../../algebra/group/catalogue';
import { literal, type Prose } from '../../../language/prose/prose';
import { useAnswer } from '../../kit/hooks/answers';
import { readSubset, useParam, writeSubset } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import type { ListedGroup } from './listing';

/** "2-7,8.3" for all groups of orders 2 to 7 and SmallGroup(8,3). */
export function writeGroups(chosen: readonly CatalogueEntry[], all: readonly CatalogueEntry[]): string | undefined {
  const isWhole = (order: number): boolean => all.every((group) => group.id[0] !== order || chosen.includes(group));
  const orders = writeSubset(chosen.map(({ id }) => id[0]).filter(isWhole));
  const single = chosen.flatMap(({ id }) => (isWhole(id[0]) ? [] : id.join('.')));
  return [orders ?? [], ...single].flat().join() || undefined;
}

interface Groups {
  /** The groups that can be chosen, and those that the link names. There are none until their list has come. */
  all: CatalogueEntry[];
  chosen: CatalogueEntry[];
  /** The chosen groups, or else the one on screen. */
  listed: ListedGroup[];
  /** What to call them after "on". */
  name: Prose;
  isOnScreen: boolean;
}

/** The groups whose classes are listed. Any to `lastOrder` can be chosen, so with 0 it is the group on screen. */
export function useGroups(lastOrder: number): Groups {
  const { title, expression, form } = useStructure();
  const [text] = useParam('groups');
  const known = useAnswer('labelled-groups', lastOrder > 0 ? [] : null, { of: '' }).answer?.value;
  return useMemo(() => {
    const all = known?.filter(({ id }) => id[0] <= lastOrder) ?? [];
    const [orders, items] = [readSubset(text, 128), text.split(',')];
    const chosen = all.filter(({ id }) => orders.includes(id[0]) || items.includes(id.join('.')));
    const isAwaited = lastOrder > 0 && text !== '' && !known;
    const isOnScreen = chosen.length === 0 && !isAwaited;
    const listed = isOnScreen
      ? [{ title, expression, isResidues: form === 'Z' }]
      : chosen.map(({ id, name }) => ({ title: name, expression: `SmallGroup(${id.join()})` }));
    const names = listed.map((group) => `$${literal(group.title)}$`);
    return { all, chosen, listed, isOnScreen, name: names.length > 2 ? `${names.length} groups` : names.join(' and ') };
  }, [known, lastOrder, text, title, expression, form]);
}
