import { expectAccessible } from './support/axe.js';
import { expect, expressionBox, open, settled, test } from './support/app.js';
import { launchOptions } from './support/browser.js';
import { dialog, downloaded, drop, tool } from './files-support.js';

// Playwright lifts Chromium's limit on calls to the history, which every user has.
test.use({ launchOptions: { ...(await launchOptions()), ignoreDefaultArgs: ['--disable-ipc-flooding-protection'] } });

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Text that deflate cannot shorten by much. */
function noise(length) {
  let state = 1;
  const letter = () => String.fromCharCode(97 + ((state = (state * 48271) % 2147483647) % 26));
  return Array.from({ length }, letter).join('');
}

test('an older link opens, and the address and Share then hold one that a course site takes whole', async ({
  page,
}) => {
  await page.goto('./#v=1&of=generated(Z2,[1,0])');
  await expect(expressionBox(page)).toHaveValue('generated(Z2,[1,0])');
  await expect(page).toHaveURL('./#v=1&of=generated(Z2,%5B1,0%5D)&v=1');
  await tool(page, 'Share');
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(page.url());
});

test('the address follows a step player that is scrubbed', async ({ page }) => {
  await open(page, 'Z5', { view: 'golev', algorithm: 3 });
  await page.getByRole('slider', { name: 'Step' }).evaluate((slider) => {
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    for (const step of [...Array.from({ length: 250 }, (_, i) => 1 + (i % 2)), 47]) {
      set.call(slider, step);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    }
  });
  await expect(page).toHaveURL(/step=47/);
  // The browser would still be ignoring calls if the scrubbing had used them up.
  expect(await page.evaluate(() => (history.replaceState(history.state, '', '#v=1'), location.hash))).toBe('#v=1');
});

test('a change that the browser ignores is written again', async ({ page }) => {
  await open(page, 'S3');
  await page.evaluate(() => (history.pushState = () => delete history.pushState));
  await page.getByRole('link', { name: 'Lattices', exact: true }).click();
  await expect(page).toHaveURL(/view=lattices/);
  await page.goBack();
  await expect(page).toHaveURL(/of=S3$/);
});

test('a long link gets a warning, and its file brings the screen back', async ({ page }) => {
  await open(page, 'S3', { view: 'table', extra: noise(8000) });
  await tool(page, 'Share');
  await expect(dialog(page)).toContainText('may cut a link of more than 4,000');
  await expectAccessible(page);
  const shared = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const { name, bytes } = await downloaded(page, 'Download as a file');
  await page.goto('about:blank');
  await open(page);
  await drop(page, name, bytes);
  await button(dialog(page), 'S₃').click();
  await expect(page).toHaveURL(shared);
});

test('a screen too large for Firefox’s address survives a reload', async ({ page }) => {
  await open(page, 'S3', { extra: noise(1_500_000) });
  await page.getByRole('link', { name: 'Lattices', exact: true }).click();
  await page.goBack();
  await page.getByRole('radio', { name: 'left' }).click();
  await expect(page).toHaveURL(/unlinked=1$/);
  await page.reload();
  await settled(page);
  await expect(expressionBox(page)).toHaveValue('S3');
  await tool(page, 'Share');
  await expect(dialog(page)).toContainText('too large for a link');
  await expect(button(page, 'Download as a file')).toBeVisible();
});

test('Undo and Redo never leave the app', async ({ page }) => {
  const cells = page.getByRole('table', { name: 'The table' }).getByRole('cell');
  await page.goto('./icon.svg');
  await open(page, 'table([[0]])');
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Add element 1').click();
  await button(page, 'Add element 2').click();
  await expect(cells).toHaveCount(9);
  await page.reload();
  await expect(button(page, 'Undo')).toBeEnabled();
  await page.evaluate(() => {
    for (let i = 0; i < 5; i++) dispatchEvent(new KeyboardEvent('keydown', { key: 'z', ctrlKey: true }));
  });
  await expect(cells).toHaveCount(1);
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  await expect(cells).toHaveCount(4);
  await page.goto('./icon.svg');
  await page.goBack();
  await expect(button(page, 'Redo')).toBeDisabled();
});
