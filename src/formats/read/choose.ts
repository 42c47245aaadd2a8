import { range } from '../../algebra/numbers';
import { Refusal, unlessRefused } from '../../algebra/refusal';
import { associativityFailure } from '../../algebra/table/laws';
import { opposite, type Table } from '../../algebra/table/table';
import { isOperation, nonDistributiveTriple, repeatedCells } from '../../algebra/table/unchecked';
import type { Decisions, Guess } from './decisions';
import { finder } from './labels';
import { isLatin, roleOf, type Role, type Square } from './operation';

/** Which of two tables is the addition. */
type Side = 0 | 1;

/** The tables of some squares, on their common elements. It refuses if there are none. */
type TablesOf = (squares: readonly Square[]) => Table[];

const describe = ({ sign, place, rows }: Square): string =>
  `${sign ? `${sign.slice(0, 20)}, ` : ''}order ${rows.length}, at ${place}`;

function shareElements(a: Square, b: Square): boolean {
  if (a.rows.length !== b.rows.length) return false;
  if (!a.labels || !b.labels) return true;
  const find = finder(a.labels);
  return b.labels.every((label) => find(label) !== undefined);
}

function sideOf([first, second]: readonly (Role | null)[]): Side | undefined {
  return first === second ? undefined : first === 'plus' || second === 'times' ? 0 : 1;
}

/** A title or a caption names its table. A sentence may speak of any. */
const isHeading = (text = ''): boolean =>
  text.split(' ', 12).length <= 8 && (!text.endsWith('.') || /^(?:tab|fig|\(?\w\))/i.test(text) || !/ .* /.test(text));

const isGroup = (table: Table): boolean => !repeatedCells(table) && !associativityFailure(table);

const distributes = (plus: Table, times: Table): boolean =>
  isOperation(plus) &&
  isOperation(times) &&
  isGroup(plus) &&
  (!nonDistributiveTriple(plus, times) || !nonDistributiveTriple(plus, opposite(times)));

const ORDINALS = ['first', 'second'];

/**
 * Which of two tables on one set is the addition, or null if nothing shows that they belong together. Their signs count
 * most, then the laws that they obey, and the words near them least.
 */
function additionOf(pair: readonly Square[], tablesOf: TablesOf, decisions: Decisions): Guess<Side> | null {
  const signed = sideOf(pair.map(({ role }) => role));
  const latin = sideOf(pair.map(({ rows }) => (isLatin(rows) ? 'plus' : null)));
  const tell = (note: string): void => void (decisions.choices.plus ?? decisions.note(note));
  if (signed !== undefined && pair.every(({ role }) => role)) {
    if (latin === 1 - signed) tell('The signs were followed, although only the multiplication is a Latin square.');
    return signed;
  }
  const tables = unlessRefused(() => tablesOf(pair));
  const lawful = ([0, 1] as const).find((side) => tables && distributes(tables[side], tables[1 - side]));
  const shown = lawful ?? latin;

  // The text between two tables is the title of the second or the caption of the first.
  const readings = [pair.map(({ above }) => above), pair.map(({ below }) => below)];
  const said = readings.map((texts) => sideOf(texts.map((text = '') => roleOf(text))));
  const headed = said.filter(
    (side, i) => side !== undefined && readings[i].every((text) => isHeading(text) && roleOf(text ?? '')),
  );
  const named = signed ?? (new Set(headed).size === 1 ? headed[0] : undefined);
  const conflict = (side: Side): Guess<Side> => ({
    ask: `The file calls the ${ORDINALS[1 - side]} table the addition, but only the ${ORDINALS[side]} can be a group’s. Choose the addition.`,
  });
  if (named !== undefined && shown === 1 - named) return signed === undefined ? conflict(shown) : null;
  if (named !== undefined && signed === undefined) return named;
  if (lawful !== undefined) {
    if (signed === undefined)
      tell(
        `No sign says which table is the addition. The ${ORDINALS[lawful]} was taken for it, since it is a group over which the other distributes.`,
      );
    return lawful;
  }
  if (signed !== undefined)
    return said.includes(signed) || (latin === signed && pair.some(({ sign }) => !sign)) ? signed : null;
  if (latin === undefined || pair.every(({ role }) => role)) return null;
  if (said.includes(latin))
    tell(`The ${ORDINALS[latin]} table was taken for the addition, since only it is a Latin square.`);
  return said.includes(latin) ? latin : said.includes((1 - latin) as Side) ? conflict(latin) : null;
}

const PAIRINGS = [
  ['yes', 'an addition and a multiplication'],
  ['no', 'unrelated'],
] as const;

/** The positions of the addition and the multiplication, a question about the addition, or null if there is no pair. */
function guessPair(squares: readonly Square[], tablesOf: TablesOf, decisions: Decisions): Guess<number[]> | null {
  if (squares.length > 2) {
    const roles = squares.map(({ role, above = '' }) => role ?? (isHeading(above) ? roleOf(above) : null));
    const [plus, times] = ['plus', 'times'].map((role) => range(squares.length).filter((i) => roles[i] === role));
    const isPair = plus.length === 1 && times.length === 1 && shareElements(squares[plus[0]], squares[times[0]]);
    return isPair && (squares[plus[0]].role || isLatin(squares[plus[0]].rows)) ? [plus[0], times[0]] : null;
  }
  if (!shareElements(squares[0], squares[1])) return null;
  const side = additionOf(squares, tablesOf, decisions);
  if (side !== null) return typeof side === 'number' ? [side, 1 - side] : side;
  const { plus, times } = decisions.choices;
  const latin = squares.map(({ rows }) => isLatin(rows));
  const alike = latin[0] === latin[1] && squares[0].role !== null && squares[0].role === squares[1].role;
  const ask =
    'Nothing shows that these two tables are the addition and the multiplication of one structure. Say whether they are.';
  const implied = times ? (times === 'none' ? 'no' : 'yes') : plus ? (alike ? 'no' : 'yes') : { ask };
  if (decisions.decide('pair', 'The two tables are', PAIRINGS, implied) === 'no') return null;
  return latin[1] && !latin[0] ? [1, 0] : [0, 1];
}

/** The one table to read, or the addition and the multiplication. */
export function chooseSquares(squares: readonly Square[], tablesOf: TablesOf, decisions: Decisions): Square[] {
  if (squares.length === 1) return [...squares];
  const options = squares.map((square, i) => [String(i + 1), describe(square)] as const);
  const guess = guessPair(squares, tablesOf, decisions);
  const pair = guess && (Array.isArray(guess) ? guess : [0, 1]).map((i) => String(i + 1));
  const ask = `This file holds ${squares.length} tables that are not one addition and one multiplication. Choose which to read.`;
  const first = Array.isArray(guess) ? pair![0] : (guess ?? { ask });
  const plus = decisions.decide('plus', 'Addition, or the only table', options, first);
  const partner = pair?.includes(plus) ? pair.find((other) => other !== plus)! : 'none';
  const times = decisions.decide('times', 'Multiplication', [...options, ['none', 'none']], partner);
  const chosen = (times === 'none' ? [plus] : [plus, times]).map((number) => squares[Number(number) - 1]);
  if (chosen.some(({ rows }) => rows.length !== chosen[0].rows.length))
    throw new Refusal(`The two tables have different sizes: ${chosen.map(describe).join('; and ')}.`);
  if (chosen.length < squares.length)
    decisions.note(
      `Only ${chosen.length} of the ${squares.length} tables in the file ${chosen.length > 1 ? 'were' : 'was'} read.`,
    );
  return chosen;
}
