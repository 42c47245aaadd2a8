import { pathToFileURL } from 'node:url';
import { test as noisy } from '@playwright/test';
import { expect, link, open, test } from './support/app.js';
import { dialog, tool } from './files-support.js';

test('a note sets TeX’s alphabets, and a displayed formula on a line of its own', async ({ page }) => {
  const note = 'In $\\mathbb{Z}_6$ and $\\mathcal N$: $$\\mathfrak{p} + \\mathbf{x2}$$ and no more.';
  const slides = [{ title: 'Fonts', note, link: '#v=1&of=Z6' }];
  await open(page, 'Z6', {
    deck: JSON.stringify({ format: 'nearring-explorer-deck', version: 1, title: 'T', slides }),
    slide: 1,
  });
  await expect(page.locator('.formula semantics > :first-child')).toHaveText(['ℤ6', '𝒩', '𝔭+𝐱𝟐']);
  await expect(page.locator('.formula.block')).toHaveCount(1);
  await expect(page.getByText('and no more.')).not.toContainText('$');
});

test('a browser without popovers is told which versions work', async ({ page }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.showPopover);
  await page.goto(link('S3'));
  await expect(page.getByRole('alert')).toContainText('Chrome or Edge 114, Firefox 125, Safari 17');
  await expect(page.getByRole('alert')).toBeInViewport();
});

// In these the browser reports the scripts that it will not load.
noisy('a file:// address gets a sentence', async ({ page }) => {
  await page.goto(pathToFileURL('dist/app/index.html').href);
  await expect(page.getByRole('alert')).toContainText('cannot run from a file:// address');
  await expect(page.getByRole('alert')).toBeInViewport();
});

for (const [sandbox, words] of [
  ['', 'It needs JavaScript'],
  ['allow-scripts', 'keeps it in a sandbox'],
  ['allow-scripts allow-same-origin allow-forms', 'Overview'],
])
  noisy(`a frame with sandbox="${sandbox}" says “${words}”`, async ({ page, baseURL }) => {
    await page.setContent(
      `<iframe width="1200" height="700" sandbox="${sandbox}" src="${baseURL}${link('S3')}"></iframe>`,
    );
    await expect(page.frameLocator('iframe').getByText(words).first()).toBeVisible();
  });

for (const granted of [true, false])
  test(`the notebook asks for lasting storage, which is ${granted ? 'granted' : 'refused'}`, async ({ page }) => {
    await page.addInitScript(
      (answer) => (navigator.storage.persist = async () => ((window.asked = true), answer)),
      granted,
    );
    await open(page, 'S3');
    await tool(page, 'Notebook');
    await page.getByRole('button', { name: 'Save this screen' }).click();
    await page.waitForFunction(() => window.asked);
    await expect(dialog(page).getByRole('listitem')).toHaveCount(1);
    await expect(dialog(page).getByText('seven days without a visit')).toHaveCount(granted ? 0 : 1);
    await expect(page.getByRole('button', { name: 'Export notebook' })).toBeEnabled();
  });
