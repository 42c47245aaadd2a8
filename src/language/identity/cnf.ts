import type { Formula } from '../../algebra/identity/reduction';
import { checkTextLimit, limitText } from '../../algebra/limits';
import { range } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { plainDigits } from '../text/literals';

const VARIABLE_LIMIT = 1000;
const LITERAL_LIMIT = 100_000;

interface Token {
  text: string;
  start: number;
}

function refuse(message: string, { text, start }: Token): never {
  throw new Refusal(message, { spot: { start, end: start + text.length } });
}

const quoted = ({ text }: Token): string => `“${text.length > 20 ? `${text.slice(0, 20)}…` : text}”`;

function tokensOf(text: string, pattern: RegExp): Token[] {
  const tokens: Token[] = [];
  for (const { 0: token, index } of text.matchAll(pattern))
    if (tokens.push({ text: token, start: index }) > 5 * LITERAL_LIMIT) refuseLength();
  return tokens;
}

function refuseLength(): never {
  throw new Refusal(`This formula is longer than the limit of ${limitText(LITERAL_LIMIT)} literals.`);
}

/** The DIMACS format: `p cnf VARIABLES CLAUSES`, then clauses that each end in 0. The header may be left out. */
function readDimacs(text: string): Formula {
  // Comments become spaces, so that positions stay as they are. SATLIB's files end with a line of %.
  const body = text.replace(/^[^\S\r\n]*c.*$/gim, (line) => ' '.repeat(line.length)).replace(/^[^\S\r\n]*%[^]*/m, '');
  const tokens = tokensOf(body, /[^\s\x1a]+/g); // eslint-disable-line no-control-regex -- DOS ends a file with Ctrl-Z
  const refuseAt = (message: string, token: Token): never =>
    refuse(`Line ${text.slice(0, token.start).split(/\r\n?|\n/).length}: ${message}`, token);
  const header = tokens[0]?.text.toLowerCase() === 'p' ? tokens.splice(0, 4) : null;
  if (header && !/^p cnf \d+ \d+$/i.test(header.map((token) => token.text).join(' ')))
    refuseAt('expected a header such as “p cnf 3 2”, for 3 variables and 2 clauses.', header[0]);
  let count = header ? Number(header[2].text) : 0;
  if (count > VARIABLE_LIMIT) refuseAt(`this is past the limit of ${limitText(VARIABLE_LIMIT)} variables.`, header![2]);

  const clauses: number[][] = [[]];
  for (const token of tokens) {
    if (!/^[-+−–]?\d+$/.test(token.text)) refuseAt(`expected a whole number but found ${quoted(token)}.`, token);
    const literal = Number(token.text.replace(/[−–]/, '-'));
    if (header && Math.abs(literal) > count)
      refuseAt(`the header allows variables up to ${count}, not ${quoted(token)}.`, token);
    if (Math.abs(literal) > VARIABLE_LIMIT)
      refuseAt(`this is past the limit of ${limitText(VARIABLE_LIMIT)} variables.`, token);
    count = Math.max(count, Math.abs(literal));
    if (literal === 0) clauses.push([]);
    else clauses.at(-1)!.push(literal);
  }
  if (clauses.at(-1)!.length === 0) clauses.pop();
  if (header && clauses.length !== Number(header[3].text))
    refuseAt(
      `the header promises ${header[3].text} clauses but there are ${clauses.length}. Each must end in 0.`,
      header[3],
    );
  if (!header && clauses.length === 0) throw new Refusal('Expected a clause after the comments.');
  if (!header && tokens.at(-1)!.text !== '0') refuseAt('expected each clause to end in 0.', tokens.at(-1)!);
  return { variables: range(count).map((i) => `x${i + 1}`), clauses };
}

const CONNECTIVES = { not: /^(?:[!~¬−-]|not)$/i, or: /^(?:\|\|?|[∨+]|\\\/|or)$/i, and: /^(?:&&?|[∧*·^]|\/\\|and)$/i };

/** A formula as people type it: (a | !b | c) & (!a | b), with the signs of logic or the words and, or, not. */
function readTyped(text: string): Formula {
  const tokens = tokensOf(text, /\p{L}[\p{L}\p{N}_]*|&&|\|\||\\\/|\/\\|\S/gu);
  const variables = new Map<string, number>();
  let at = 0;
  const take = (sign: RegExp): boolean => at < tokens.length && sign.test(tokens[at].text) && ++at > 0;
  const expected = (what: string): never =>
    refuse(
      `Expected ${what} but ${tokens[at] ? `found ${quoted(tokens[at])}` : 'the text ends'}.`,
      tokens[at] ?? tokens.at(-1),
    );

  function literal(): number {
    let sign = 1;
    while (take(CONNECTIVES.not)) sign = -sign;
    const token = tokens[at];
    if (!token || CONNECTIVES.or.test(token.text) || CONNECTIVES.and.test(token.text) || !take(/^\p{L}/u))
      expected(
        token?.text === '(' ? 'a variable, since a clause holds only variables and their negations,' : 'a variable',
      );
    const name = plainDigits(token.text).replace(/_(?=\d+$)/, '');
    if (!variables.has(name)) variables.set(name, variables.size + 1);
    if (variables.size > VARIABLE_LIMIT)
      refuse(`This is past the limit of ${limitText(VARIABLE_LIMIT)} variables.`, token);
    return sign * variables.get(name)!;
  }

  const clauses: number[][] = [];
  do {
    const first = tokens[at];
    const enclosed = take(/^\($/);
    const clause = [literal()];
    while (take(CONNECTIVES.or)) clause.push(literal());
    if (enclosed && !take(/^\)$/)) expected('| or )');
    if (!enclosed && clause.length > 1 && (clauses.length > 0 || at < tokens.length))
      refuse('Expected brackets around the clause that starts here.', first);
    clauses.push(clause);
  } while (take(CONNECTIVES.and) || tokens[at]?.text === '(');
  if (at < tokens.length) expected('& between clauses');

  // Numbered variables keep their own order, so that x2 is the second.
  const names = [...variables.keys()];
  const sorted = names.toSorted(new Intl.Collator('en', { numeric: true }).compare);
  const places = names.map((name) => sorted.indexOf(name) + 1);
  return {
    variables: sorted,
    clauses: clauses.map((clause) => clause.map((l) => Math.sign(l) * places[Math.abs(l) - 1])),
  };
}

/** Reads a formula in conjunctive normal form, typed or in DIMACS. A refusal points into the text. */
export function parseFormula(text: string): Formula {
  checkTextLimit(text.length, 'This formula');
  if (text.trim() === '') throw new Refusal('Expected a formula such as (a | !b | c) & (!a | b), or DIMACS text.');
  const isDimacs = /^[^\S\r\n]*(?:p[^\S\r\n]+\w*cnf\b|[-+−–]?\d+(?:\s|$))/im.test(text);
  const formula = isDimacs ? readDimacs(text) : readTyped(text);
  if (formula.clauses.reduce((count, clause) => count + clause.length, 0) > LITERAL_LIMIT) refuseLength();
  return formula;
}
