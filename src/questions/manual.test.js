import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FORMS } from '../language/expression/forms';
import { ask } from './ask';
import { usageOf } from './dispatch';
import { QUESTIONS } from './registry';

const root = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(new URL('docs', root))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
const call = (name, takes) => `\`${usageOf(name, takes)}\``;

function formTables() {
  const rows = FORMS.map(({ name, takes, indexed, aliases = [], summary, example }) => [
    // Z4 is written without brackets, but GF(8) with them, though either may be.
    [
      indexed && !example.includes('(') ? `\`${name}n\`` : call(name, takes),
      ...aliases.map((alias) => `\`${alias}\``),
    ].join(', '),
    summary,
    `\`${example}\``,
  ]);
  return table(['Form', 'Is', 'Example'], rows);
}

function questionTables() {
  const listed = QUESTIONS.filter(({ question }) => !question.internal);
  return [...new Set(listed.map(({ question }) => question.of.name))]
    .map((subject) => {
      const rows = listed
        .filter(({ question }) => question.of.name === subject)
        .map(({ name, question }) => [call(name, question.takes), question.summary]);
      return `### Of ${subject}\n\n${table(['Question', 'Answer'], rows)}`;
    })
    .join('\n\n');
}

// After a change to a form or question, `npx vitest run manual -u` rewrites the tables.
test('the reference lists every form and question', async () => {
  const parts = { forms: formTables(), questions: questionTables() };
  const page = read('docs/reference.md').replace(
    /<!-- (forms|questions) -->.*?<!-- end -->/gs,
    (_, name) => `<!-- ${name} -->\n${parts[name]}\n<!-- end -->`,
  );
  await expect(page).toMatchFileSnapshot('../../docs/reference.md');
});

test.each(FORMS)('the example of $name is a structure', ({ example }) => {
  expect(ask(example, 'element-names').error).toBeUndefined();
});

test.each(PAGES)('the links of %s lead to files and headings that exist', (page) => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-');
  for (const [, path, anchor] of read(page)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]*))?\)/g)) {
    const target = readFileSync(new URL(path || page, path ? new URL(page, root) : root), 'utf8');
    if (anchor) expect([...target.matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading))).toContain(anchor);
  }
});
