import { useMemo, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useParam } from '../../kit/hooks/screen';
import { together } from '../../kit/hooks/together';
import { Status } from '../../kit/parts/Answered';
import type { Listed } from '../../panels/sentences/properties';
import { ColumnChooser } from './Choosers';
import type { Entry } from './classes';
import { BY_LABEL, ClassTable } from './ClassTable';
import { figureChoices, propertyChoices, sortedRows, useColumns } from './columns';
import { Download } from './Download';
import type { Listing } from './listing';

interface Props {
  listing: Listing;
  /** The kept classes that pass the filters, and whether that is all that do. */
  bundles: readonly Entry[][];
  isWhole: boolean;
  properties: readonly Listed[];
  law: string;
  needsIdentity: boolean;
  showsGroup: boolean;
  /** Where its buttons go. */
  toolbar: HTMLElement | null;
}

/** The classes as a table, with its columns and order from the link. */
export function AsTable(props: Props): ReactNode {
  const { listing, bundles, isWhole, properties, law, needsIdentity, showsGroup, toolbar } = props;
  const { parts } = listing;
  const choices = {
    'How many': figureChoices(parts.some(({ places }) => places.some(Boolean))),
    Properties: propertyChoices(parts[0], properties, law),
  };
  const [columns, replies] = useColumns(parts, Object.values(choices).flat(), needsIdentity);
  const [sort] = useParam('sort');
  const column = columns.find(({ name }) => sort === name || sort === `-${name}`);
  const by = column?.name ?? BY_LABEL;
  const descending = sort === `-${by}`;
  const rows = useMemo(() => sortedRows(bundles.flat(), column, descending), [bundles, column, descending]);
  const isListing = listing.replies.some(({ busy }) => busy);
  const filling = together(replies);
  const buttons = (
    <>
      <ColumnChooser choices={choices} chosen={columns.map(({ name }) => name)} />
      <Download {...{ listing, rows, columns }} complete={isWhole} busy={isListing || filling.busy} />
    </>
  );
  return (
    <>
      {toolbar && createPortal(buttons, toolbar)}
      {!isListing && <Status reply={filling} again="Go on" />}
      {rows.length > 0 && (
        <ClassTable {...{ rows, columns, showsGroup }} groupOf={listing.groupOf} sorting={{ by, descending }} />
      )}
    </>
  );
}
