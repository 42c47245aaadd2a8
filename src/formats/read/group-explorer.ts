import { checkElementLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { fromTex } from '../tex/tex';
import { bareTables } from './bare';
import type { Decisions } from './decisions';
import { fromHtml } from './html';
import type { Contents } from './operation';
import { allDistinct, type Row } from './rows';
import { visitXml } from './xml';

export const isGroupExplorer = (text: string): boolean =>
  /^\s*</.test(text) && /<!DOCTYPE groupexplorerml|<multtable>/.test(text);

/** A `.group` file. Its first list of names that tells all the elements apart labels them. */
export function groupExplorerContents(text: string, decisions: Decisions): Contents {
  const rows: Row[] = [];
  const namings: string[][] = [[]];
  visitXml(text, ({ name, attributes, text }, parents) => {
    const parent = parents.at(-1)?.name;
    if (name === 'row' && parent === 'multtable') {
      const cells = text.trim().split(/\s+/, 2000);
      checkElementLimit(Math.max(cells.length, rows.length + 1), 'This group');
      rows.push({ cells, place: `row ${rows.length + 1} of <multtable>` });
    } else if (name === 'element' && parent === 'representation')
      namings[namings.length - 1].push(attributes.text ?? '');
    else if (name === 'representation') namings.push([]);
  });
  if (rows.length === 0) throw new Refusal('This file of Group Explorer has no <multtable>.');
  const names = namings
    .filter((naming) => naming.length === rows.length)
    .slice(0, 8)
    .map((naming) =>
      naming.map((name) => (/[<&]/.test(name) ? fromHtml(name) : fromTex(name.replace(/\^(-?\d+)/g, '^{$1}')))),
    )
    .find(allDistinct);
  if (!names && namings.length > 1)
    decisions.note('The names in the file do not tell the elements apart, so they are numbered.');
  const squares = bareTables(rows, 'none').map((table) => ({ ...table, sign: '', role: null, place: '<multtable>' }));
  return { squares, first: 0, names };
}
