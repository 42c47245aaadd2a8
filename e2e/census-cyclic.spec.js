import { readFileSync } from 'node:fs';
import { expect, expressionBox, fact, inspector, open, reopen, test } from './support/app.js';
import { more } from './support/tour.js';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const lines = (page) => page.getByRole('list', { name: 'Near-rings' }).getByRole('link');

test('Golev’s algorithms show the broken pair, the forced values and the nodes', async ({ page }) => {
  await open(page, 'Z4', { view: 'census' });
  await more(page, 'Golev’s algorithms');
  const found = inspector(page).getByRole('cell', { name: '17', exact: true });
  await expect(button(page, 'Skip to the answer')).toBeVisible();
  await expect(found).toHaveCount(0);
  await button(page, 'Skip to the answer').click();
  await expect(found).toHaveCount(3);
  const player = page.getByRole('group', { name: 'Step player' });
  await page.getByRole('slider').fill('6');
  await expect(player).toContainText('2) (0 0 0 1)');
  await page.getByRole('slider').fill('9');
  await expect(player).toContainText('π(3) = 3 fails: π(3)·π(3) = 3·3 = 1, but π(3·π(3)) = π(1) = 0');
  await reopen(page);
  await expect(page.locator('.pi-strip .breaks')).toHaveCount(2);
  await expect(page.locator('.tree-node.found')).toHaveCount(3);

  await page.getByRole('radio', { name: 'Algorithm 2' }).check();
  await expect(player).toContainText('image S = {0}');
  await page.getByRole('radio', { name: 'Algorithm 3' }).check();
  await expect(player).toContainText('force');
  for (let step = 0; step < 60 && (await page.locator('.pi-strip .forced').count()) === 0; step++)
    await button(page, 'Step forward').click();
  await expect(player).toContainText('It forces π(2) = π(1)·π(1) = 0');
});

test('the list is paged and downloaded in Golev’s notation', async ({ page }) => {
  await open(page, 'Z7', { view: 'listing' });
  await expect(lines(page).nth(1)).toHaveText('2) (0 0 0 0 0 0 1)');
  await button(page, 'Next').click();
  await reopen(page);
  await expect(lines(page).first()).toHaveText(/^41\) /);
  await button(page, 'List to the end').click();
  await expect(lines(page).last()).toHaveText('112) (1 1 1 1 1 1 1)');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  const text = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\n');
  expect([text.length, text.at(-1)]).toEqual([112, '112) (1 1 1 1 1 1 1)']);
  await lines(page).last().click();
  await expect(expressionBox(page)).toHaveValue('cyclic(1,1,1,1,1,1,1)');
});

test('an endless list stops, keeps its place in the link, and resumes', async ({ page }) => {
  const number = async () => parseInt(await lines(page).first().textContent());
  await open(page, 'Z25', { view: 'listing' });
  await expect(fact(page, '520 maps')).toContainText('95,367,431,640,625');
  await button(page, 'List to the end').click();
  await expect.poll(number).toBeGreaterThan(1000);
  await button(page, 'Stop').click();
  await expect(button(page, 'Resume')).toBeEnabled();
  const stoppedAt = await number();
  await reopen(page);
  expect(await number()).toBe(stoppedAt);
  await button(page, 'Resume').click();
  await expect.poll(number).toBeGreaterThan(stoppedAt);
});

test('the π editor shows the failing pairs and mends them', async ({ page }) => {
  await open(page, 'cyclic(0,1,2,3)');
  await page.getByRole('link', { name: 'Open the π editor' }).click();
  await page.getByRole('button', { name: /^π\(2\) = 1:/ }).click();
  await reopen(page);
  await expect(page.getByRole('list', { name: 'Failing pairs' })).toContainText(
    'π(2)·π(3) = 1·3 = 3, but π(2·π(3)) = π(2) = 1',
  );
  await button(page, 'π(3) = 1').click();
  await page.getByRole('link', { name: 'Open this near-ring' }).click();
  await expect(expressionBox(page)).toHaveValue('cyclic(0,1,1,1)');
});

test('Table 1 is rebuilt beside the published figures, and a row opens its split by image', async ({ page }) => {
  await open(page, '', { view: 'counts' });
  await expect(page.getByRole('img', { name: 'agrees' })).toHaveCount(14, { timeout: 20_000 });
  await page.getByRole('radio', { name: 'On to 47' }).check();
  await expect(page.getByRole('row', { name: /^30 / })).toContainText('1,014,588,496', { timeout: 20_000 });
  await page.getByRole('link', { name: '18', exact: true }).click();
  await expect(fact(page, 'Zero-symmetric')).toContainText('15,032,215');
  await expect(page.getByRole('row', { name: /^0 1 131,071/ })).toBeVisible();
});
