import { useMemo } from 'react';
import type { Prose } from '../../../language/prose/prose';
import type { CountName } from '../../../questions/census/columns';
import type { CensusPart } from '../../../questions/census/gallery';
import { useAnswers, useSteady, type Reply } from '../../kit/hooks/answers';
import { useScreen } from '../../kit/hooks/screen';
import type { Listed } from '../../panels/sentences/properties';
import type { Entry } from './classes';
import { LAW, propertyLabel } from './wishes';

export interface ColumnChoice {
  name: string;
  heading: Prose;
}

export interface Column extends ColumnChoice {
  /** Undefined while it is not known. */
  value(entry: Entry): number | boolean | undefined;
  isFigure: boolean;
}

const AUTOMORPHISMS = 'automorphisms';

const COUNTS: Record<CountName, Prose> = {
  ideals: 'ideals',
  'sub-near-rings': 'sub-near-rings',
  idempotents: 'idempotents',
  nilpotents: 'nilpotent elements',
  constants: 'constants',
  distributives: 'distributive elements',
  units: 'units',
  products: 'products',
};

const USUAL = [AUTOMORPHISMS, 'zero-symmetric', 'with-identity', 'commutative'];

/** The counts other than that of the automorphisms are looked up by label, so they need classes that have one. */
export const figureChoices = (hasLabels: boolean): ColumnChoice[] => [
  { name: AUTOMORPHISMS, heading: '$|Aut N|$' },
  ...(hasLabels ? Object.entries(COUNTS).map(([name, heading]) => ({ name: `count-${name}`, heading })) : []),
];

/** The properties that the census has tested. */
export const propertyChoices = (part: CensusPart | undefined, known: readonly Listed[], law: string): ColumnChoice[] =>
  (part?.properties ?? []).flatMap((name) =>
    name === LAW && !law ? [] : { name, heading: propertyLabel(known, name) },
  );

/** The columns that the link chooses, and the questions that fill them in. */
export function useColumns(
  parts: readonly CensusPart[],
  choices: readonly ColumnChoice[],
  needsIdentity: boolean,
): [columns: Column[], replies: readonly Reply<unknown>[]] {
  const wanted = useScreen().columns?.split(',') ?? USUAL;
  const chosen = [...new Set(wanted)].flatMap((name) => choices.find((choice) => choice.name === name) ?? []);
  const groups = new Set(parts.flatMap(({ series, places }) => (places.some(Boolean) ? series!.id.join() : [])));
  const counts = Object.keys(COUNTS).filter((count) => chosen.some(({ name }) => name === `count-${count}`));
  const asked = counts.flatMap((count) => [...groups].map((id) => [count, id]));
  const replies = useAnswers(
    'census-column',
    asked.map(([count, id]) => ({
      of: `SmallGroup(${id})`,
      args: [count, needsIdentity ? 'unital' : 'all'],
      background: true,
    })),
  );
  const answers = useSteady(replies.map(({ answer }) => answer?.value));
  const text = JSON.stringify([chosen, asked]);
  const columns = useMemo(() => {
    const [shown, keys] = JSON.parse(text) as [typeof chosen, typeof asked];
    return shown.map(({ name, heading }): Column => {
      if (name === AUTOMORPHISMS)
        return { name, heading, isFigure: true, value: ({ part, index }) => part.automorphisms[index] || undefined };
      const bit = parts[0]?.properties.indexOf(name) ?? -1;
      if (bit >= 0)
        return { name, heading, isFigure: false, value: ({ part, index }) => (part.masks[index] & (1 << bit)) !== 0 };
      const figuresOf = ({ series }: CensusPart) =>
        answers[keys.findIndex(([count, id]) => `count-${count}` === name && id === series?.id.join())];
      const figures = new Map(parts.map((part) => [part, figuresOf(part)]));
      return { name, heading, isFigure: true, value: ({ part, index }) => figures.get(part)?.[part.places[index] - 1] };
    });
  }, [text, parts, answers]);
  return [columns, replies];
}

/**
 * The rows by a column's values, those that lack one last. Ties, and rows without a column to go by, are in the order
 * of the labels. Classes that have none follow in the order given.
 */
export function sortedRows(rows: readonly Entry[], column: Column | undefined, descending: boolean): Entry[] {
  const sign = descending ? -1 : 1;
  const [values, labels] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  rows.forEach((row, i) => {
    const [{ series }, place] = [row.part, row.part.places[row.index]];
    labels[i] = place ? (column ? 1 : sign) * ((series!.id[0] * 100 + series!.id[1]) * 1e6 + place) : Infinity;
    values[i] = column ? sign * Number(column.value(row) ?? sign * Infinity) : 0;
  });
  const order = rows.map((_, i) => i).sort((i, j) => values[i] - values[j] || labels[i] - labels[j] || i - j);
  return order.map((i) => rows[i]);
}
