import { readFileSync } from 'node:fs';
import { tool } from './files-support.js';
import { expect, expressionBox, open, reopen, settled, test } from './support/app.js';
import { expectAccessible } from './support/axe.js';

const block = (page, id) => page.locator(`[data-block="${id}"]`);
const button = (within, name) => within.getByRole('button', { name, exact: true });
const link = (within, name) => within.getByRole('link', { name, exact: true });
const chapter = (page, params) => open(page, '', { view: 'chapter', chapter: 'rings', ...params });

async function reach(page, id) {
  await block(page, id).scrollIntoViewIfNeeded();
  await expect(block(page, id).locator('svg, canvas, button.primary').first()).toBeVisible();
  await settled(page);
  return block(page, id);
}

async function verdict(card) {
  await button(card, 'Check').click();
  return card.locator('.feedback');
}

test('a figure is computed in view, changes in place, and opens in the explorer with a way back', async ({ page }) => {
  await open(page);
  await link(page, 'Take the course').click();
  await link(page, 'Start reading').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('From rings to near-rings');
  await settled(page);
  await expect(block(page, 'four-tables').locator('canvas')).toHaveCount(0);

  const figure = await reach(page, 'no-divisors');
  await button(figure, 'Change').click();
  await button(figure, 'cyclic(1,1,1,1,1,1)').click();
  await expect(figure).toContainText('You have changed its structure');
  await link(figure, 'Open in the explorer').click();
  await expect(expressionBox(page)).toHaveValue('cyclic(1,1,1,1,1,1)');
  await link(page, 'Lattices').click();
  await reopen(page);
  await link(page, '← Back to the chapter').click();
  await expect(figure).toBeInViewport();
  await expect(figure).toContainText('You have changed its structure');

  const view = await reach(page, 'generators');
  const dots = view.locator('svg').first().getByRole('button');
  await dots.nth(0).press('Enter');
  await dots.nth(2).press('Enter');
  await expect(view).toContainText('You have changed its structure');
  await expect(expressionBox(page)).toHaveValue('');
  await page.getByText('left', { exact: true }).first().click();
  await expect(block(page, 'near-ring')).toContainText('left distributive law');
});

test('each kind of exercise is answered on a phone, and the work is kept', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 390, height: 844 });
  await chapter(page);
  const counting = await reach(page, 'counting');
  const order = Number(/has (\d+)/.exec((await counting.innerText()).replace(/\s+/g, ' '))[1]);
  await counting.getByRole('textbox').fill(String(order ** order));
  await expect(await verdict(counting)).toContainText('no choice at');
  await counting.getByRole('textbox').fill('many');
  await expect(await verdict(counting)).toHaveAttribute('data-verdict', 'unreadable');
  for (const name of ['A hint', 'Another hint', 'Show the solution']) await button(counting, name).click();
  await expect(counting.locator('.aid')).toHaveCount(3);
  await counting.getByRole('textbox').fill(String(order ** (order - 1)));
  await expect(await verdict(counting)).toContainText('Correct.');
  const prompt = await counting.locator('.exercise-card > .text').first().innerText();
  await button(counting, 'Another one').click();
  await expect(page).toHaveURL(/seed-counting=\d/);
  await expect(counting.getByRole('textbox')).toHaveValue('');
  expect(await counting.locator('.exercise-card > .text').first().innerText()).not.toBe(prompt);

  const map = await reach(page, 'not-additive');
  await map.getByRole('textbox').fill('x -> x + 1');
  await expect(await verdict(map)).toContainText('so it is not in');
  for (const [x, image] of [0, 1, 3, 2, 4].entries())
    await map.getByLabel(`The value at ${x}`).selectOption(String(image));
  await expect(await verdict(map)).toContainText('Correct.');

  const table = await reach(page, 'one-line');
  const ones = (await table.locator('tr').nth(2).locator('td').allInnerTexts()).map(Number);
  const fill = async (a, b, entry) => table.getByLabel(`Row ${a}, column ${b}`).selectOption(String(entry % 4));
  for (const a of [0, 2, 3]) for (const [b, one] of ones.entries()) await fill(a, b, a * one);
  await expect(await verdict(table)).toContainText('Correct.');
  await fill(2, 1, 1);
  await expect(await verdict(table)).toContainText('The ringed cells break an axiom');
  await expect(table.locator('.at-fault').first()).toBeVisible();

  const pick = await reach(page, 'zero-part');
  await expect(link(pick, 'Open in the explorer')).toHaveCount(0);
  await pick.locator('[data-node]').last().click();
  await expect(await verdict(pick)).toContainText('but multiplying it by zero gives');

  const law = await reach(page, 'not-a-ring');
  for (const name of 'abc') await law.getByLabel(name, { exact: true }).selectOption('0');
  await expect(await verdict(law)).toContainText('as well');

  const proof = await reach(page, 'signs');
  await expect(await verdict(proof)).toContainText('Not yet.');
  for (const words of ['So ', 'In any group', 'Using the', 'By the distributive', 'Let '])
    for (let moves = 0; moves < 4; moves++)
      await proof
        .locator('li', { hasText: new RegExp(`^${words}`) })
        .getByRole('button')
        .first()
        .dispatchEvent('click');
  await expect(await verdict(proof)).toContainText('Correct.');
  expect(await page.locator('main > .stage').evaluate((stage) => stage.scrollWidth - stage.clientWidth)).toBe(0);
  // KaTeX's own markup is most of the page, and would take most of the time.
  await page.evaluate(() => document.querySelectorAll('math').forEach((math) => (math.textContent = 'x')));
  await expectAccessible(page);

  await reopen(page);
  await expect((await reach(page, 'not-additive')).locator('.feedback')).toContainText('Correct.');
  await open(page, '', { view: 'course' });
  await expect(page.locator('.contents')).toContainText('✓ 4 of 12');
  await expect(link(page, 'Continue chapter 1')).toBeVisible();
  await expectAccessible(page);

  await tool(page, 'Notebook');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export notebook').click()]);
  await page.evaluate(() => localStorage.clear());
  await reopen(page);
  await expect(page.locator('.contents')).not.toContainText('✓');
  await tool(page, 'Notebook');
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles(await download.path());
  await expect(page.locator('.contents')).toContainText('✓ 4 of 12');
});

test('a chapter is presented as slides, and printed with all its figures', async ({ page }) => {
  test.slow();
  await open(page);
  await link(page, 'Teach with it').click();
  await expectAccessible(page);
  await link(page, 'Chapter 1 as slides').click();
  for (const label of ['The question', 'Definition 1.1', 'Example 1.2', 'Figure 1.1']) {
    await expect(link(page, 'Next')).toBeVisible();
    await page.keyboard.press('PageDown');
    await expect(page.locator('.book-slide-body')).toContainText(label);
  }
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(block(page, 'arrows')).toBeInViewport();
  await page.evaluate(
    () =>
      (window.print = () => (document.body.dataset.printed = document.querySelectorAll('.figure-body:empty').length)),
  );
  await button(page, 'Print').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', '0', { timeout: 20_000 });
});

test('a dropped chapter opens, with its errors by line and its HTML as text', async ({ page }) => {
  const source = readFileSync('course/01-rings.md', 'utf8').split('\n## ')[0];
  const text = `${source}\n<img src=x> has :claim[5]{of=S3 ask=order} elements. One is $(1\\,2)$.\n\n:::theorm\nOops\n:::\n`;
  const line = text.split('\n').findIndex((words) => words.startsWith('<img')) + 1;
  await open(page);
  const dataTransfer = await page.evaluateHandle((content) => {
    const data = new DataTransfer();
    data.items.add(new File([content], 'mine.md'));
    return data;
  }, text);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.locator('.book')).toContainText('<img src=x> has 5 elements.');
  const [one, two] = await page
    .locator('.book p', { hasText: 'One is' })
    .locator('mn')
    .evaluateAll((digits) => digits.map((digit) => digit.getBoundingClientRect().toJSON()));
  expect(two.left - one.right).toBeGreaterThan(2);
  await reopen(page);
  await expect(page.locator('.chapter-check li')).toHaveText([
    `Line ${line}: This claim is false: order of S3 is 6.`,
    `Line ${line + 2}: There is no :::theorm. Did you mean theorem?`,
  ]);
});

test('the picture of the structure of N follows a change, and opens in the explorer', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await chapter(page, { chapter: 'radicals', at: 'tetrahedron-structure' });
  const figure = block(page, 'tetrahedron-structure');
  await expect(figure.locator('.structure')).toContainText('3,072 elements');
  await expect(figure.locator('.part')).toHaveText(['GF(3)', 'GF(4)']);
  await button(figure, 'Change').click();
  await button(figure, 'M0(S3)').click();
  await expect(figure.locator('.structure')).toContainText('7,776 elements');
  await expectAccessible(page);
  await link(figure, 'Open in the explorer').click();
  await expect(expressionBox(page)).toHaveValue('M0(S3)');
  await expect(page.locator('.structure')).toContainText('7,776 elements');
  await link(page, '← Back to the chapter').click();
  await expect(figure).toContainText('You have changed its structure');
});
