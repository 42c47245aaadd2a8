import { expect, expressionBox, open, reopen, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';
import { dialog, downloaded, drop, tool } from './files-support.js';

const entries = (page) => page.getByRole('list', { name: 'Saved examples' }).getByRole('listitem');

async function save(page, name, note = '') {
  const form = page.getByRole('form', { name: 'Save this screen' });
  await form.getByLabel('Name').fill(name);
  await form.getByLabel('Note').fill(note);
  await form.getByRole('button').click();
}

test('a saved screen comes back after a reload, and can be renamed, removed and restored', async ({ page }) => {
  await open(page, 'I(S3)', { view: 'lattices', convention: 'left' });
  const address = page.url();
  await tool(page, 'Notebook');
  await save(page, 'Week 3', 'Ask about A₃');
  await open(page, 'Z2');
  await reopen(page);
  await tool(page, 'Notebook');
  await page.getByRole('button', { name: 'Edit Week 3' }).click();
  await page.getByRole('form', { name: 'Keep changes' }).getByLabel('Name').fill('Week 4');
  await page.getByRole('button', { name: 'Keep changes' }).click();
  await page.getByRole('button', { name: 'Remove Week 4' }).click();
  await expect(entries(page)).toHaveCount(0);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(entries(page)).toContainText('Ask about A₃');
  await expectAccessible(page, 'dialog');
  await page.getByRole('button', { name: 'Week 4', exact: true }).click();
  await expect(page).toHaveURL(address);
});

test('two tabs keep each other’s entries', async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) {
    await open(tab, 'S3');
    await tool(tab, 'Notebook');
  }
  await save(page, 'From the first');
  await save(other, 'From the second');
  for (const tab of [page, other]) await expect(entries(tab)).toHaveText([/From the second/, /From the first/]);
});

test('an exported notebook imports into another, once', async ({ page }) => {
  await open(page, 'Q8');
  await tool(page, 'Notebook');
  await save(page, 'Quaternions');
  const { name, bytes } = await downloaded(page, 'Export notebook');
  await page.evaluate(() => localStorage.clear());
  await open(page, 'Z2');
  await reopen(page);
  await drop(page, name, bytes);
  await expect(dialog(page).getByRole('status')).toHaveText('Imported 1 example.');
  const choose = (buffer) =>
    dialog(page).locator('input[type=file]').setInputFiles({ name, mimeType: 'application/json', buffer });
  await choose(bytes);
  await expect(dialog(page).getByRole('status')).toHaveText('Imported 0 examples; 1 already here.');
  await choose(bytes.subarray(0, 90));
  await expect(dialog(page).getByRole('alert')).toContainText('cut short');
  await page.getByRole('button', { name: 'Quaternions', exact: true }).click();
  await expect(expressionBox(page)).toHaveValue('Q8');
});

test('a damaged entry spoils no other, and its text is exported', async ({ page }) => {
  await open(page, 'S3');
  await page.evaluate(() => localStorage.setItem('nearring-explorer/notebook/1/x', '{"name": "Half an en'));
  await reopen(page);
  await tool(page, 'Notebook');
  await save(page, 'Whole');
  await expect(entries(page)).toHaveText([/Whole/, /A damaged entry/]);
  const file = JSON.parse((await downloaded(page, 'Export notebook')).bytes);
  expect(file).toMatchObject({ version: 1, entries: [{ name: 'Whole' }], damaged: ['{"name": "Half an en'] });
});

const SPOILERS = {
  full() {
    for (let size = 2 ** 22, i = 0; size >= 1; i++)
      try {
        localStorage.setItem(`filler ${i}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
  },
  blocked() {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  },
};

for (const [state, spoil] of Object.entries(SPOILERS))
  test(`with ${state} storage an entry is kept in the tab, and can be exported`, async ({ page }) => {
    await page.addInitScript(`(function ${spoil})()`);
    await open(page, 'S3');
    await tool(page, 'Notebook');
    await save(page, 'Precious');
    await expect(dialog(page).getByRole('alert')).toContainText('full or blocked');
    await page.keyboard.press('Escape');
    await tool(page, 'Notebook');
    await expect(entries(page)).toContainText('not stored');
    expect(String((await downloaded(page, 'Export notebook')).bytes)).toContain('Precious');
  });
