import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, expressionBox, open, reopen, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';
import { dialog, drop, paste, tool } from './files-support.js';

const sample = (name) => fileURLToPath(new URL(`../src/formats/testing/samples/${name}`, import.meta.url));
const preview = (page) => page.getByRole('region', { name: 'Preview' });

test('a chosen file is previewed, opens as the group it is, and survives its link', async ({ page }) => {
  await open(page);
  await tool(page, 'Open');
  await dialog(page).locator('input[type=file]').setInputFiles(sample('excel-unicode.txt'));
  await expect(preview(page)).toContainText('A group of order 8, isomorphic to D₄');
  await expect(preview(page)).toContainText('Exercise 3');
  await expect(page.getByLabel('Encoding')).toHaveValue('utf-16le');
  await expect(page.getByLabel('Separator')).toHaveValue('tab');
  await expectAccessible(page, 'dialog');
  await page.getByRole('button', { name: 'Open as a group' }).click();
  await reopen(page);
  await expect(expressionBox(page)).toHaveValue(/^group\(named\(table\(\[\[3,7,5,0.*"α","β"/);
});

test('a pasted SONATA table is named as a left near-ring', async ({ page }) => {
  await open(page, 'S3');
  await paste(page, readFileSync(sample('sonata-printtable.txt'), 'utf8'));
  await expect(preview(page)).toContainText('A left near-ring of order 6 on S₃');
  await page.getByRole('button', { name: 'Open as a left near-ring' }).click();
  await expect(expressionBox(page)).toHaveValue(/^leftnearring\(/);
  await expect(page).toHaveTitle(/near-ring on S₃/);
});

test('a dropped workbook opens, and the user can swap its tables', async ({ page }) => {
  await open(page);
  await drop(page, 'homework.xlsx', readFileSync(sample('side-by-side.xlsx')));
  await expect(preview(page)).toContainText('A right near-ring of order 3');
  await page.getByLabel('Addition, or the only table').selectOption('1');
  await expect(preview(page)).toContainText('not a group');
  await page.getByRole('button', { name: 'Open in the workbench' }).click();
  await expect(expressionBox(page)).toHaveValue(/^named\(tables\(\[\[0,0,0\]/);
});

test('an ambiguous table is asked about, and a broken one names its row and column', async ({ page }) => {
  await open(page, 'S3');
  await paste(page, '1 1 2\n1 2 2\n2 2 2', expressionBox(page));
  await expect(preview(page)).toContainText('numbered from 0 or from 1');
  await expect(preview(page).getByRole('button')).toHaveCount(0);
  await page.getByLabel('Elements', { exact: true }).selectOption('1');
  await expect(preview(page)).toContainText('A table on 3 elements');

  const typed = '*,a,b,c\na,b,c,c\nb,a,a\nc,c,b,a';
  await dialog(page).getByRole('textbox').fill(typed);
  await expect(preview(page).getByRole('alert')).toContainText(/Row “b” \(line 3\).*column 3/);
  await expect(dialog(page).getByRole('textbox')).toHaveValue(typed);
  await page.keyboard.press('Escape');
  await expect(expressionBox(page)).toHaveValue('S3');
});

test('pasted maps act on the group on screen', async ({ page }) => {
  await open(page, 'I(V4)');
  await paste(page, 'gap> f := EndoMappingByPositionList(G, [1,3,2,2]);');
  await page.getByRole('button', { name: 'Open as a near-ring of maps' }).click();
  await expect(expressionBox(page)).toHaveValue('generated(V4, [0,2,1,1])');
});

test('a file past the limit is refused, and the next one is read', async ({ page }) => {
  await open(page);
  await tool(page, 'Open');
  const choose = (buffer) =>
    dialog(page).locator('input[type=file]').setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  await choose(Buffer.alloc(2 ** 24 + 1, '0,'));
  await expect(preview(page)).toContainText('limit of 16 MB');
  await choose(Buffer.from('2) (0 0 0 1)'));
  await page.getByRole('button', { name: 'Open as a right near-ring' }).click();
  await expect(expressionBox(page)).toHaveValue('cyclic(0,0,0,1)');
});

test('a dropped deck of slides opens at its first slide', async ({ page }) => {
  await open(page);
  await drop(
    page,
    'slides.json',
    readFileSync(new URL('../src/formats/testing/frozen/samples/slides.json', import.meta.url)),
  );
  await expect(expressionBox(page)).toHaveValue('I(S3)');
  await expect(dialog(page)).toHaveCount(0);
});

test('the command line says that it answers of a left near-ring’s transpose', () => {
  const notes = (name) =>
    String(execFileSync(process.execPath, ['dist/cli/main.js', 'ask', `@${sample(name)}`, 'left-ideals', '--json']));
  expect(notes('sonata-printtable.txt')).toContain('left and right ideals change places');
  expect(notes('mace4-model.txt')).not.toContain('change places');
});

test('a table copied from a web page keeps its superscripts, and can be read as plain text', async ({ page }) => {
  const rows = ['* e g g^2', 'e e g g^2', 'g g g^2 e', 'g^2 g^2 e g'];
  const cells = (row) => row.replaceAll('^2', '<sup>2</sup>').replaceAll(' ', '<td>');
  const copied = {
    'text/html': `<meta charset="utf-8"><table>${rows.map((row) => `<tr><td>${cells(row)}`).join('')}</table>`,
    'text/plain': rows.join('\n').replaceAll(' ', '\t').replaceAll('^', ''),
  };
  await open(page);
  await tool(page, 'Open');
  await dialog(page)
    .getByRole('textbox')
    .evaluate((element, flavours) => {
      const clipboardData = new DataTransfer();
      for (const [type, text] of Object.entries(flavours)) clipboardData.setData(type, text);
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, copied);
  await expect(preview(page)).toContainText('A group of order 3');
  await expect(preview(page)).toContainText('g²');
  await expect(dialog(page).getByRole('textbox')).toHaveValue(copied['text/plain']);
  await page.getByRole('button', { name: 'Read as plain text' }).click();
  await expect(preview(page)).toContainText('g2');
});

test('titles that contradict their tables, and unrelated tables, are asked about', async ({ page }) => {
  await open(page);
  await paste(page, 'Multiplication\n0 1\n1 0\nAddition\n0 0\n1 1');
  await expect(preview(page)).toContainText('calls the second table the addition');
  await page.getByLabel('Addition, or the only table').selectOption('1');
  await expect(preview(page)).toContainText('A right near-ring of order 2');

  await dialog(page).getByRole('textbox').fill('0 1\n1 0\n\n1 0\n0 1');
  await page.getByLabel('The two tables are').selectOption('no');
  await expect(preview(page)).toContainText('Choose which to read');
  await page.getByLabel('Addition, or the only table').selectOption('2');
  await page.getByRole('button', { name: 'Open as a group' }).click();
  await expect(expressionBox(page)).toHaveValue('group(table([[1,0],[0,1]]))');
});

test('a multiplication alone opens on the group on screen', async ({ page }) => {
  await open(page, 'Z3');
  await paste(page, '*,0,1,2\n0,0,0,0\n1,0,1,1\n2,0,2,2');
  await page.getByRole('button', { name: 'Open as a right near-ring' }).click();
  await reopen(page);
  await expect(expressionBox(page)).toHaveValue('nearring(Z3, table([[0,0,0],[0,1,1],[0,2,2]]))');
});
