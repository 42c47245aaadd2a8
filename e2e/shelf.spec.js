import { readFileSync } from 'node:fs';
import { dialog, downloaded, drop, tool } from './files-support.js';
import { expect, open, settled, test } from './support/app.js';
import { ASSIGNMENT } from './support/assignment.js';

const sample = (name) => `src/formats/testing/frozen/samples/${name}`;
const bar = (page) => page.getByRole('region', { name: 'Slide', exact: true });
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const entries = (page) => page.getByRole('list', { name: 'Saved examples' }).getByRole('listitem');

test('slides save themselves, outlast closing, and travel with the notebook', async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.asked = true)));
  await open(page, 'S3', { view: 'table' });
  await tool(page, 'Slides');
  for (let i = 0; i < 3; i++) await button(dialog(page), 'Add this screen').click();
  await expect(page.getByLabel('Title of slide 1')).toHaveValue('S₃: Table');
  await expect(page.getByLabel('Title of slide 3')).toHaveValue('S₃: Table (3)');
  await page.getByLabel('Title of the slides').fill('Week <b>4</b>');
  await page.getByLabel('Note on slide 1').pressSequentially('Look');
  await expect(dialog(page)).toContainText('Saved in the notebook.');
  expect(await page.evaluate(() => window.asked)).toBe(true);
  await page.keyboard.press('Escape');
  await button(page, 'Close the slides').click();
  await page.reload();
  await tool(page, 'Notebook');
  await expect(entries(page)).toHaveText([/Week <b>4<\/b> slides.*3 slides, changed/]);
  const { bytes } = await downloaded(page, 'Export notebook');

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await settled(page);
  await drop(page, 'notebook.json', bytes);
  await button(page, 'Week <b>4</b>').click();
  await expect(bar(page)).toContainText('Look');
  await button(page, 'Present').click();
  await expect(bar(page).getByRole('navigation')).toHaveText(/^1 of 3/, { useInnerText: true });
});

test('a deck from a file outlasts a lesson, and an edit after Back overwrites nothing', async ({ page }) => {
  await open(page, undefined, { view: 'lessons', deck: readFileSync(sample('slides.json'), 'utf8') });
  await page.locator('main a[href*="lesson="]').first().click();
  await button(page, 'Close the slides').click();
  await tool(page, 'Slides');
  await button(dialog(page), 'Inner automorphisms').click();
  await bar(page).getByRole('link', { name: 'Next' }).click();
  await expect(bar(page).getByLabel('Your map')).toBeVisible();

  await tool(page, 'Slides');
  await button(dialog(page), 'Add this screen').click();
  await page.goBack();
  await expect(page.getByLabel('Title of slide 3')).toHaveCount(0);
  await button(dialog(page), 'Remove slide 1').click();
  await page.keyboard.press('Escape');
  await tool(page, 'Notebook');
  await expect(entries(page)).toHaveText([/1 slide,/, /3 slides,/]);
});

test('an assignment saves itself, and neither a new one nor closing discards it', async ({ page }) => {
  await open(page, undefined, { view: 'set', draft: JSON.stringify(ASSIGNMENT) });
  await button(page, 'New assignment').click();
  await page.getByLabel('Title of the assignment').pressSequentially(' 5');
  await expect(page.locator('main')).toContainText('Saved in the notebook.');
  await page.getByRole('link', { name: 'go to the explorer' }).click();
  await button(page, 'Close the assignment').click();
  await page.reload();
  await tool(page, 'Notebook');
  await expect(entries(page)).toHaveText([/5.* assignment.*0 exercises/, /Week <4>.* assignment.*4 exercises/]);
  await button(page, ASSIGNMENT.title).click();
  await expect(page.getByRole('listitem', { name: 'Exercise 4' })).toBeVisible();
});

test('frozen progress is imported, and its chapter opens through Open', async ({ page }) => {
  await open(page, 'Z2');
  await drop(page, 'progress.json', readFileSync(sample('progress.json')));
  await expect(dialog(page).getByRole('status')).toContainText('your progress in 1 chapter');
  await page.keyboard.press('Escape');
  await tool(page, 'Open');
  await dialog(page).locator('input[type=file]').setInputFiles(sample('chapter.md'));
  await expect(page.getByRole('heading', { name: 'Maps on a small group' })).toBeVisible();
  for (const [id, words] of [
    ['another', /There is no choice.*Hint 1/],
    ['additive', /✓ solved.*Correct/],
  ]) {
    await page.locator(`[data-block=${id}]`).scrollIntoViewIfNeeded();
    await expect(page.locator(`[data-block=${id}]`)).toContainText(words);
  }
});
