import { LIST_LIMIT } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { alignedRows, unwrapped } from './aligned';
import { Decisions } from './decisions';
import { gridContents } from './grid';
import type { Contents, Square } from './operation';

export const isLibraryInfo = (text: string): boolean =>
  /^(?:>>> GROUP: |group endomorphisms:)/m.test(text) && /^\d+\) +phi: /m.test(text);

const itemsOf = (list: string): string[] => list.split(',', 2000).map((item) => item.trim());

/** The ruled table that has this sign in its corner. `line` is the number of the text's first line. */
function tableWith(sign: '+' | '*', text: string, line: number): Square | undefined {
  const start = text.search(new RegExp(`^ *\\${sign} +\\|`, 'm'));
  if (start < 0) return undefined;
  const above = '\n'.repeat(line - 1) + text.slice(0, start).replace(/.+/g, '');
  return gridContents(
    [alignedRows(above + text.slice(start).split(/\n(?=[A-Za-z ]+:|-{40})/, 1)[0])],
    new Decisions({}),
  ).squares[0];
}

/**
 * SONATA's `LibraryNearRingInfo` prints a group's table, its endomorphisms by number, and for each near-ring a list
 * `phi`. The row of the i-th element in the multiplication is the endomorphism numbered phi[i].
 */
export function libraryInfoContents(source: string, decisions: Decisions): Contents {
  const text = unwrapped(source).join('\n');
  const entries: RegExpExecArray[] = [];
  for (const entry of text.matchAll(/^(\d+)\) +phi: \s*\[([^[\]]*)\]/gm)) if (entries.push(entry) > LIST_LIMIT) break;
  if (entries.length === 0) throw new Refusal('No line has the form “3)  phi: [ 1, 2, 3 ]”.');
  const chosen = decisions.pick(
    'near-ring',
    entries.map(([, number, phi]) => `Number ${number}, of order ${itemsOf(phi).length}`),
  );
  const { 2: phi, index } = entries[chosen];
  const lineOf = (offset: number): number => text.slice(0, offset).split('\n').length;
  const from = Math.max(0, text.lastIndexOf('>>> GROUP: ', index));
  const head = text.slice(from, index).split('NEARRINGS:', 1)[0];
  const plus = tableWith('+', head, lineOf(from));
  if (!plus) throw new Refusal('The addition table is missing. Copy SONATA’s output from “>>> GROUP” on.');
  const printed = tableWith('*', text.slice(index, entries[chosen + 1]?.index), lineOf(index));
  if (printed) return { squares: [plus, printed] };

  const endomorphisms = new Map(
    Array.from(head.matchAll(/^(\d+): +\[([^[\]]*)\]/gm), ([, number, values]) => [number, values]),
  );
  const [place, size] = [`line ${lineOf(index)}`, plus.rows.length];
  if (itemsOf(phi).length !== size) throw new Refusal(`The list phi in ${place} should have ${size} entries.`);
  const rows = itemsOf(phi).map((number) => {
    const cells = itemsOf(endomorphisms.get(number) ?? '');
    if (cells.length === size && endomorphisms.has(number)) return { cells, place };
    throw new Refusal(
      `The near-ring in ${place} needs endomorphism ${number.slice(0, 9)}, which is not listed in full. Have SONATA print the multiplication, with the option "m".`,
    );
  });
  return { squares: [plus, { sign: '*', role: 'times', place, labels: plus.labels, rows }] };
}
