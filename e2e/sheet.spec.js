import { strFromU8, unzipSync } from 'fflate';
import { downloaded } from './files-support.js';
import { expect, open, settled, test } from './support/app.js';
import { ASSIGNMENT } from './support/assignment.js';
import { expectAccessible } from './support/axe.js';

test('named sheets and their key have each student’s own variant, on paper and in LaTeX', async ({ page }) => {
  const NAME = 'Ada_\\end{document} <i>';
  await open(page, undefined, { view: 'assignment', assignment: JSON.stringify(ASSIGNMENT) });
  await page.getByLabel('Your name').fill(NAME);
  await page.keyboard.press('Enter');
  const n = await page.getByRole('region', { name: 'Exercise 2' }).locator('math mn').first().textContent();

  await open(page, undefined, { view: 'set', draft: JSON.stringify(ASSIGNMENT) });
  await page.getByRole('link', { name: 'Sheet and key' }).click();
  await page.getByLabel('For named sheets').fill(`${NAME}\nBob 环`);
  await page.keyboard.press('Tab');
  const papers = page.locator('.paper');
  await expect(papers).toContainText([NAME, 'Bob']);
  await expect(papers.first().locator('section').nth(1).locator('math mn')).toHaveText(n);
  await expect(papers.first()).not.toContainText('Count them.');
  await expect(papers.first().locator('.paper-grid td').last()).toHaveText('');
  const sheet = await downloaded(page, 'Save as LaTeX');
  expect(sheet.name).toMatch(/-sheet\.tex$/);
  expect(String(sheet.bytes)).toContain('Ada\\_\\textbackslash{}end\\{document\\}');
  expect(String(sheet.bytes)).not.toMatch(/\\input|Count them/);
  await expect(page.getByRole('alert')).toContainText('pdfLaTeX cannot set 环,');
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'Key' }).check();
  await expect(papers.first().locator('.paper-grid td').last()).toHaveText('1');
  expect(String((await downloaded(page, 'Save as LaTeX')).bytes)).toContain(`\\textbf{Answer:} \\(${n}\\)`);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button', { name: 'Print' })).toBeHidden();
  await expect(papers.last()).toContainText('Count them.');
});

test('a chapter’s sheet comes with its pictures', async ({ page }) => {
  const source = `# Mine\n\n:::exercise{#node kind=pick of=S3 lattice=subgroups ask=centre}\nPick the centre.\n:::\n`;
  await open(page, undefined, { view: 'chapter', source });
  await page.getByRole('link', { name: 'Exercise sheet' }).click();
  await settled(page);
  const files = unzipSync((await downloaded(page, 'Save as LaTeX')).bytes);
  expect(Object.keys(files)).toEqual(['Mine-sheet.tex', 'figure-1.png']);
  expect(strFromU8(files['Mine-sheet.tex'])).toContain('{figure-1.png}');
});
