import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { writeLink } from '../link/link';
import { askEngine, markedRows, verdictsOf } from '../testing/homework';
import { emptyAssignment, readAssignment, seedFor } from './assignment';
import { arrivalsIn, collect, joined } from './collecting';
import { commonMistakes, emptyGradebook, gradebookCsv, markKey, readGradebook } from './gradebook';
import { handInOf, readHandIn } from './hand-in';
import { markAll } from './marking';

const json = JSON.stringify;
const exercises = [
  { id: 'order', kind: 'value', prompt: '', of: 'Z@n', ask: 'order', lets: [{ name: 'n', from: '10..999' }] },
  { id: 'pick', kind: 'pick', prompt: '', of: 'Z6', ask: 'span([2])', points: 2 },
  {
    id: 'example',
    kind: 'counterexample',
    as: 'structure',
    prompt: '',
    answer: 'S3',
    checks: [{ of: '@answer', ask: 'is-abelian', is: 'no' }],
  },
  { id: 'proof', kind: 'text', prompt: '', points: 3 },
];
const assignment = readAssignment(json({ ...emptyAssignment('week-1', 'Week 1'), exercises }));
const handIn = (name, answers = {}) => handInOf(assignment, { name, handed: '2026-12-24T10:00:00.000Z', answers });
const bookOf = (...handIns) => ({ ...emptyGradebook(assignment), handIns });
const collected = (files) =>
  collect(
    bookOf(),
    Object.entries(files).flatMap(([name, content]) => arrivalsIn(name, content)),
  );
const linkTo = (work) => `https://example.org/${writeLink({ view: 'hand-in', work: json(work) })}`;

describe('reading', () => {
  test.each([
    [readAssignment, { ...assignment, version: 2 }, /newer version/],
    [readAssignment, { ...assignment, exercises: Array(101).fill(exercises[3]) }, /limit of 100/],
    [readAssignment, { ...assignment, exercises: [exercises[3], exercises[3]] }, /same id/],
    [readAssignment, { ...assignment, note: 'x'.repeat(500_000) }, /limit of 500,000/],
    [readAssignment, handIn('Ada'), /no assignment/],
    [readHandIn, { ...handIn('Ada'), version: 2 }, /newer version/],
    [readHandIn, handIn('x'.repeat(101)), /“name” is longer than the limit of 100/],
    [readHandIn, handIn(' '), /“name” is empty/],
    [readHandIn, handIn('Ada', { proof: 'x'.repeat(20_001) }), /limit of 20,000/],
    [readHandIn, handIn('Ada', { order: 6 }), /“answers.order” must be string/],
    [readGradebook, { ...bookOf(), version: 2 }, /newer version/],
    [readGradebook, bookOf(...Array(5001).fill(handIn('Ada'))), /limit of 5,000/],
  ])('refusal %# names its cause', (read, data, cause) => expect(() => read(json(data))).toThrow(cause));

  test('the assignment and the hand-in in the manual go together', async () => {
    const [sheet, work] = readFileSync('docs/formats.md', 'utf8').match(
      /\{\n {2}"format": "nearring-explorer\/(assignment|hand-in)"[^`]*/g,
    );
    const { book } = collect(emptyGradebook(readAssignment(sheet)), arrivalsIn('work', work));
    expect(await markedRows(book)).toMatchObject([{ total: 2 }]);
  });

  test('a variant follows the name, however it is spaced or capitalised', () => {
    const seed = (name) => seedFor(assignment, assignment.exercises[0], name);
    expect(seed(' zoe\u0308  NOVÁK')).toBe(seed('Zoë Novák'));
    expect(new Set(Array.from({ length: 300 }, (_, i) => seed(`Student ${i}`))).size).toBe(300);
  });
});

describe('collecting', () => {
  test('a file cut at any place is named, and spoils nothing', () => {
    const bytes = strToU8(json(handIn('Zoë', { order: '6' })));
    const cuts = Array.from(bytes, (_, length) => [`cut ${length}`, bytes.slice(0, length)]);
    const { book, setAside } = collected({ ...Object.fromEntries(cuts), whole: bytes });
    expect(book.handIns).toEqual([handIn('Zoë', { order: '6' })]);
    expect(setAside.map(({ source }) => source)).toEqual(cuts.map(([name]) => name));
  });

  test('an archive from a course site gives its files and its links', () => {
    const archive = zipSync({
      'Ada_1/work.json': strToU8(`\ufeff${json(handIn('Ada'))}`),
      'Ada_2/work.json': strToU8(json(handIn('ADA', { order: '7' }))),
      'Bo_3/onlinetext.html': strToU8(`<p><a href="${linkTo(handIn('Bo')).replaceAll('&', '&amp;')}">mine</a></p>`),
      'Cy_4/book.json': strToU8(json(bookOf(handIn('Cy')))),
      '__MACOSX/._work.json': strToU8('?'),
    });
    const { book, setAside } = collected({ 'class.zip': archive, 'cut.zip': archive.slice(0, 60) });
    expect(book.handIns.map(({ name }) => name)).toEqual(['Ada', 'Bo']);
    expect(setAside).toMatchObject([
      { source: 'Ada_2/work.json', cause: expect.stringContaining('second hand-in'), rival: { name: 'ADA' } },
      { source: 'Cy_4/book.json', cause: expect.stringContaining('no hand-in') },
      { source: 'cut.zip', cause: 'This archive is damaged or cut short.' },
    ]);
  });

  test('links are found in a list, whatever separates them', () => {
    const links = ['Ada', 'Bo'].map((name) =>
      linkTo(handIn(name, { proof: name === 'Bo' ? 'x'.repeat(900) : 'a; b' })),
    );
    for (const text of [
      ...[' ', '\r\n', ',', ';', '\t', '|', ''].map((between) => links.join(between)),
      ...[',', ';'].map((between) => links.map((link) => ['name', link, '24 Dec'].join(between)).join('\n')),
      links.map((link) => `[mine](${link}).`).join(' '),
    ])
      expect(collected({ text }), text.slice(0, 400)).toMatchObject({
        book: { handIns: [{ name: 'Ada', answers: { proof: 'a; b' } }, { name: 'Bo' }] },
        setAside: [],
      });
  });

  test('a saved gradebook joins the one at hand, whose marks stay', () => {
    const [ada, bo] = [handIn('Ada', { proof: 'a' }), handIn('Bo', { proof: 'b' })];
    const [first, second] = [ada, bo].map((one) => markKey(one, 'proof'));
    const saved = { ...bookOf(ada, bo), marks: { [first]: 1, [second]: 2 } };
    expect(joined({ ...bookOf(ada), marks: { [first]: 3 } }, saved)).toEqual({
      book: { ...saved, marks: { [first]: 3, [second]: 2 } },
      setAside: [],
    });
  });
});

describe('marking', () => {
  test('an answer is never run as a template, and one past a limit is not checked', async () => {
    const answers = ['@solution', 'limit', 'Z5000', 'Q8', 'Z4'];
    const rows = await markedRows(bookOf(...answers.map((example, i) => handIn(`${i}`, { example }))));
    expect(rows.map(({ cells }) => cells[2].result.verdict).join(' ')).toBe(
      'unreadable unreadable unchecked right wrong',
    );
    expect(rows.map(({ cells }) => cells[2].points)).toEqual([0, 0, undefined, 1, 0]);
  });

  test('an answer that stops the engine takes no other with it', async () => {
    const stalling = (question) => (question.includes('[0,5]') ? Promise.resolve('Stopped.') : askEngine(question));
    const book = bookOf(...['[0,2,4]', '[0,5]', '[0]'].map((pick) => handIn(pick, { pick })));
    const rows = await markedRows(book, stalling);
    expect(rows.map(({ cells, open }) => [cells[1].result.verdict, open])).toEqual([
      ['right', 0],
      ['unchecked', 1],
      ['wrong', 0],
    ]);
  });

  test('after a stop it goes on where it was', async () => {
    const handIns = Array.from({ length: 60 }, (_, i) => handIn(`Student ${i}`, { order: '5' }));
    const [results, stop, asked, counts] = [new WeakMap(), new AbortController(), [], []];
    const ask = (question) => (asked.push(question), askEngine(question));
    const progress = (done, total) => counts.push([done, total]) === 2 && stop.abort();
    await markAll(assignment, handIns, results, { ask, lanes: 1, signal: stop.signal, progress });
    expect(handIns.filter((one) => results.get(one)[0])).toHaveLength(25);
    await markAll(assignment, handIns, results, { ask, lanes: 1, progress });
    expect([counts.at(-1), new Set(asked).size]).toEqual([[240, 240], asked.length]);
    expect(handIns.every((one) => results.get(one)[0].verdict === 'wrong')).toBe(true);
  });

  test('wrong answers are grouped whatever their spelling, but not across variants', async () => {
    const picks = ['[0]', '[0,3]', '{3, 0}', '[0,2,4]'];
    const rows = await markedRows(bookOf(...picks.map((pick, i) => handIn(`${i}`, { pick, order: '1' }))));
    expect(commonMistakes(rows, 1).map(({ answer, handIns }) => [answer, handIns.length])).toEqual([
      ['{0, 3}', 2],
      ['{0}', 1],
    ]);
    expect(commonMistakes(rows, 0)).toHaveLength(4);
  });

  test('the lecturer’s points go with the very answer', async () => {
    const [first, second] = ['a', 'b'].map((proof) => handIn('Ada', { proof }));
    const rows = await markedRows({ ...bookOf(first, second), marks: { [markKey(first, 'proof')]: 2.5 } });
    expect(rows.map((row) => [verdictsOf(row), row.total, row.open])).toEqual([
      ['blank blank blank unmarked', 2.5, 0],
      ['blank blank blank unmarked', 0, 1],
    ]);
  });
});

test('no name, date or answer becomes a formula in the CSV', async () => {
  const texts = ['=1+1', '+1+1', '-1+1', '@SUM(1)', '\t=1', '\r=1', ' =1', 'a",=1', 'a;=1', 'a\n=1'];
  const handIns = texts.map((text) => ({ ...handIn(text, { order: text, proof: text }), handed: text }));
  const csv = gradebookCsv(assignment, await markedRows(bookOf(...handIns)));
  const { data, errors } = Papa.parse(csv, { header: true, skipEmptyLines: true, delimiter: ',' });
  expect(errors).toEqual([]);
  expect(data.flatMap(Object.values).filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  for (const column of ['Name', 'Handed in', '1 answer', '4 answer'])
    expect(data.map((row) => row[column].replace(/^'/, ''))).toEqual(texts.map((text) => text.trim()));
});
