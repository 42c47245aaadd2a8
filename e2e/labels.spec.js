import { readFileSync } from 'node:fs';
import { paste, tool } from './files-support.js';
import { expect, expressionBox, fact, inspector, open, reopen, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path(), 'utf8');
}

test('a table is told its label, which opens and can be cited', async ({ page }) => {
  await open(page, 'Z2');
  await paste(page, '+ 0 a b\n0 0 a b\na a b 0\nb b 0 a\n\n* 0 a b\n0 0 a b\na 0 a b\nb 0 a b\n');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Its label is SmallNearRing(3,1,5).');
  await button(page, 'Open in the workbench').click();
  await expect(page.getByRole('status', { name: 'What it is' })).toContainText('Its label is SmallNearRing(3,1,5).');
  await open(page, undefined, { view: 'find', then: 'commutative' });
  await button(page, 'Cite it').click();
  await expect(page.getByRole('textbox', { name: 'BibTeX' })).toHaveValue(/^@misc\{SmallNearRing-2-1-/);
  await page.keyboard.press('Escape');
  await open(page, 'M0(Z3)');
  await fact(page, 'Label').getByRole('link', { name: 'SmallNearRing(9,2,235)' }).click();
  await button(page, 'Next class').click();
  await expect(expressionBox(page)).toHaveValue('SmallNearRing(9,2,236)');
  await button(page, 'cite').click();
  await expect(page.getByRole('textbox', { name: 'BibTeX' })).toHaveValue(/^@misc\{SmallNearRing-9-2-236,/);
  await expectAccessible(page);
  const cited = /http\S+/.exec(await page.getByRole('textbox', { name: 'Citation' }).inputValue())[0];
  await page.goto('about:blank');
  await page.goto(cited);
  await expect(expressionBox(page)).toHaveValue('SmallNearRing(9,2,236)');

  await page.getByRole('radio', { name: 'With identity' }).click();
  await expect(expressionBox(page)).toHaveValue('SmallUnitalNearRing(9,2,1)');
  await page.getByLabel('Additive group').selectOption('31,1');
  await expect(fact(page, 'Label')).toContainText('SmallUnitalNearRing(31,1,1)');
  await tool(page, 'Export');
  await page.getByRole('radio', { name: 'GAP' }).check();
  await expect(page.locator('dialog textarea')).toHaveValue(/"SmallUnitalNearRing\(31,1,1\) is ", inLibrary\(N\)/);
  await page.keyboard.press('Escape');
  await page.getByLabel('Additive group').selectOption('8,4');
  await expect(page.getByRole('alert')).toContainText('0 classes of near-rings with identity on Q₈');
});

test('a Ferrero pair lists its classes, and its design says how the blocks meet', async ({ page }) => {
  await open(page, 'planar(Z13, x -> 5x)', { view: 'design' });
  await expect(page.getByText('It gives 11 classes')).toBeVisible();
  await expect(fact(page, 'Circular')).toContainText('yes');
  await page.getByLabel('Number of representatives').selectOption('2');
  const classes = page.getByRole('group', { name: 'One of each class' }).getByRole('button');
  await expect(classes).toHaveCount(4);
  await classes.last().click();
  await page.getByRole('radio', { name: /with 0/ }).check();
  await reopen(page);
  await expect(classes.last()).toHaveAttribute('aria-pressed', 'true');
  await expect(fact(page, 'Circular')).toContainText('no');
  await expect(inspector(page)).toContainText('3 points with 8 blocks');
  expect(await downloaded(page, 'Matrix as CSV')).toMatch(/^([01](,[01]){38}\n){13}$/);
});

test('the table lists several groups, sorts, scrolls, is kept in the link and downloads', async ({ page }) => {
  const rows = page.getByRole('table', { name: 'Classes' }).getByRole('link');
  const tick = (name) => page.getByRole('dialog').getByRole('checkbox', { name, exact: true }).click();
  await open(page, 'S3', { view: 'census' });
  await page.getByRole('radio', { name: 'Table' }).check();
  await expect(rows.first()).toHaveText('SmallNearRing(6,1,1)');
  await button(page, 'Groups').click();
  await tick('Order 4');
  await tick('Order 6');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.locator('main')).toContainText('134 classes of near-rings on 4 groups.');
  await button(page, 'Columns').click();
  await tick('ideals');
  await tick('commutative');
  await page.keyboard.press('Escape');
  await button(page, 'ideals').click();
  // The zero multiplication on Z₂² has five ideals, which is the most here.
  await expect(rows.first()).toHaveText('SmallNearRing(4,2,1)');

  await page.getByRole('region', { name: 'Rows of the table' }).evaluate((box) => box.scrollBy(0, 2500));
  await expect(page).toHaveURL(/page=\d\d/);
  const top = Number(/page=(\d+)/.exec(page.url())[1]);
  const topRow = page.locator(`[aria-rowindex="${top + 2}"]`);
  const text = await topRow.textContent();
  expect(await rows.count()).toBeLessThan(60);
  await reopen(page);
  await expect(topRow).toHaveText(text);
  await expect(topRow).toBeInViewport();
  await expect(page.getByRole('columnheader', { name: 'ideals' })).toHaveAttribute('aria-sort', 'descending');

  await button(page, 'with identity: yes, 7').click();
  await expect(rows).toHaveCount(7);
  const labels = await rows.allTextContents();
  await button(page, 'Download').click();
  const [head, ...lines] = (await downloaded(page, 'CSV')).trim().split('\r\n');
  expect(head).toBe('near-ring,order,group,automorphisms,zero-symmetric,with-identity,count-ideals');
  expect(lines.map((line) => line.split('"')[1])).toEqual(labels);
  expect((await downloaded(page, 'GAP')).match(/(?<=^Add\(classes, rec\(label := ")[^"]+/gm)).toEqual(labels);
  const { complete, groups, classes } = JSON.parse(await downloaded(page, 'JSON'));
  expect([complete, classes.map(({ label }) => label)]).toEqual([true, labels]);

  const { group, times, label } = classes.at(-1);
  await open(page, `tables(${JSON.stringify(groups[group].plus)}, ${JSON.stringify(times)})`);
  await expect(page.getByRole('status', { name: 'What it is' })).toContainText(`Its label is ${label}.`);
});
