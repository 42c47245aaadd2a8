import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

const TableBuilder = onDemand(() => import('./TableBuilder'));
const WRITTEN_OUT = ['table', 'tables', 'named'];
const EMPTY = '[[_,_,_],[_,_,_],[_,_,_]]';

export default {
  views: [
    {
      name: 'workbench',
      title: 'Workbench',
      order: 5,
      suits: ({ kind }) => kind === 'table' || kind === 'tables',
      Component: onDemand(() => import('./WorkbenchView')),
    },
  ],
  builders: [
    {
      title: 'A table to check',
      group: 'Tables and semigroups',
      order: 80,
      suits: ({ kind, form }) => kind === 'table' && WRITTEN_OUT.includes(form),
      start: () => `named(table(${EMPTY}), [e,a,b])`,
      Component: TableBuilder,
    },
    {
      title: 'Two tables to check',
      group: 'Tables and semigroups',
      order: 81,
      suits: ({ kind, form }) => kind === 'tables' && WRITTEN_OUT.includes(form),
      start: () => `tables([[0,1,2],[1,2,0],[2,0,1]], ${EMPTY})`,
      Component: TableBuilder,
    },
    {
      title: 'A set and a formula',
      group: 'Tables and semigroups',
      order: 82,
      suits: ({ form }) => form === 'operation' || form === 'operations',
      start: () => 'operation({1,3,5,7}, a*b mod 8)',
      Component: onDemand(() => import('./FormulaBuilder')),
    },
  ],
} satisfies Manifest;
