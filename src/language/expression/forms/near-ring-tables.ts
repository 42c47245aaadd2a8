import { opposite } from '../../../algebra/table/table';
import { readAs, readGroup, type Form } from '../form';
import { asNearRing, checkedNearRing } from '../structure';
import { readMultiplication } from './multiplication';

export const nearRingTableForms: Form[] = [
  {
    name: 'nearring',
    takes: 'G, TABLE',
    namesGroup: true,
    summary: 'The right near-ring on G with this multiplication',
    example: 'nearring(Z2, [[0,0],[1,1]])',
    build([source, table], read) {
      const [group, groupTitle] = readGroup(source, read);
      const offer = { label: 'Read it as a left near-ring', expression: `leftnearring(${source.text}, ${table.text})` };
      const nearRing = table.blame(() => checkedNearRing(group, readMultiplication(table, group.names, read), offer));
      return { kind: 'near-ring', nearRing, title: `A near-ring on ${groupTitle}` };
    },
  },
  {
    name: 'leftnearring',
    takes: 'G, TABLE',
    namesGroup: true,
    summary: 'A left near-ring; questions are answered of the right near-ring with the transposed table',
    example: 'leftnearring(Z2, [[0,1],[0,1]])',
    build([source, table], read) {
      const [group, groupTitle] = readGroup(source, read);
      const times = readMultiplication(table, group.names, read);
      const offer = { label: 'Read it as a right near-ring', expression: `nearring(${source.text}, ${table.text})` };
      const nearRing = table.blame(() => checkedNearRing(group, opposite(times), offer, 'left'));
      return { kind: 'near-ring', nearRing, title: `A near-ring on ${groupTitle}` };
    },
  },
  {
    name: 'tabulated',
    takes: 'N',
    summary: 'A near-ring of maps as tables, so that its N-group is (N, +). The maps are in dictionary order',
    example: 'tabulated(I(S3))',
    build([source], read) {
      const [nearRing, title] = readAs(asNearRing, source, read);
      return { kind: 'near-ring', nearRing, title };
    },
  },
];
