import { expect, expressionBox, fact, open, reopen, settled, test } from './support/app.js';
import { more } from './support/tour.js';
import { tool } from './files-support.js';

const bar = (page) => page.getByRole('region', { name: 'Slide', exact: true });
const button = (within, name) => within.getByRole('button', { name, exact: true });
const link = (within, name) => within.getByRole('link', { name, exact: true });

async function expectSound(page) {
  await settled(page);
  await expect(page.locator('main .problem, .expression .problem')).toHaveCount(0);
  await expect(page.getByText('There is no view called')).toHaveCount(0);
}

async function answer(page, text) {
  await bar(page).getByRole('textbox').fill(text);
  await bar(page).getByRole('textbox').press('Enter');
}

test('every example of the gallery has a picture and opens', async ({ page }) => {
  await open(page);
  const cards = page.getByRole('list', { name: 'Examples' }).getByRole('link');
  await expect(cards).toHaveCount(12);
  await expect(cards.locator('svg, canvas')).toHaveCount(12);
  for (const card of await cards.all()) {
    await card.click();
    await expect(page.getByRole('navigation', { name: 'Views' })).toBeVisible();
    await expectSound(page);
    await page.goBack();
  }
});

for (const half of [0, 5])
  test(`lessons ${half + 1} to ${half + 5} can be walked, and their exercises solved`, async ({ page }) => {
    test.slow();
    await open(page);
    await link(page, 'Take the course').click();
    await link(page, 'Ten short lessons').click();
    await page.getByRole('link', { name: new RegExp(`^Lesson ${half + 1}\\b`) }).click();
    for (let lesson = half + 1; lesson <= half + 5; lesson++) {
      await expect(bar(page)).toContainText(', 1 of ');
      const slides = Number(/, 1 of (\d+)/.exec(await bar(page).innerText())[1]);
      for (let slide = 1; slide <= slides; slide++) {
        await expect(bar(page)).toContainText(`, ${slide} of ${slides}`);
        await expectSound(page);
        if (slide === slides || (await button(bar(page), 'One solution').count())) {
          await button(bar(page), 'One solution').click();
          await answer(page, await bar(page).locator('code').innerText());
          await expect(bar(page)).toContainText('Correct.');
          await expectSound(page);
        }
        if (slide < slides || lesson < 10) await link(bar(page), slide < slides ? 'Next' : 'Next lesson').click();
      }
    }
  });

test('a wrong answer gets its witness, and a student can leave the path and come back', async ({ page }) => {
  await open(page, 'generated(Z4, x -> x + 1)', { view: 'differences', lesson: 'differences', slide: 5 });
  await answer(page, 'x -> x + 3');
  await reopen(page);
  await expect(bar(page)).toContainText('Not yet. It fixes zero: no. f₁(0) = 3.');
  await answer(page, 'x -> y');
  await expect(bar(page).locator('.spot mark')).toHaveText('y');
  await expressionBox(page).fill('Q8');
  await expressionBox(page).press('Enter');
  await link(bar(page), 'Back to the slide').click();
  await expect(expressionBox(page)).toHaveValue('generated(Z4, x -> x + 1)');
});

test('a lecturer makes slides, and reopens them from their link and their file', async ({ page }) => {
  await open(page, 'S3', { view: 'table' });
  await tool(page, 'Slides');
  const dialog = page.getByRole('dialog');
  await button(dialog, 'Add this screen').click();
  await dialog.getByLabel('Note on slide 1').fill('<b>Half</b> is $\\frac{1}{2}$');
  await page.keyboard.press('Escape');
  await link(page, 'Lattices').click();
  await button(bar(page), 'Add this screen').click();
  await tool(page, 'Slides');
  await dialog.getByLabel('Title of slide 2').fill('Its subgroups');
  await button(dialog, 'Move slide 2 up').click();
  const address = await dialog.getByRole('textbox', { name: 'Link to the slides' }).inputValue();
  const [download] = await Promise.all([page.waitForEvent('download'), button(dialog, 'Save as a file').click()]);

  async function expectTheDeck() {
    await expect(bar(page)).toContainText('Its subgroups');
    await expect(page.locator('[data-node]')).toHaveCount(9);
    await link(bar(page), 'Next').click();
    await expect(bar(page)).toContainText('<b>Half</b> is');
    await expect(bar(page).locator('math mfrac')).toBeVisible();
    await expect(page.getByRole('application')).toBeVisible();
  }
  await page.goto('about:blank');
  await page.goto(address);
  await expectTheDeck();
  await open(page, 'Z2');
  await tool(page, 'Slides');
  await dialog.getByLabel('Open a file of slides').setInputFiles(await download.path());
  await expectTheDeck();

  await tool(page, 'Slides');
  await link(dialog, 'Handout').click();
  await expect(page.locator('.still [data-node]')).toHaveCount(9);
  await expect(page.locator('.still canvas')).toHaveCount(1);
});

test('a clicker moves through hidden answers, steps and slides', async ({ page }) => {
  await open(page, 'generated(Z4, x -> x^2)', { view: 'orbits', at: 2, lesson: 'orbits', slide: 3 });
  await button(page, 'Present').click();
  await expect(expressionBox(page)).toBeHidden();
  await button(page, 'Hide answers').click();
  const step = page.getByRole('slider', { name: 'Step' });
  const last = Number(await step.getAttribute('max'));
  for (let i = 1; i <= last; i++) {
    await page.keyboard.press('PageDown');
    await expect(step).toHaveValue(String(i));
  }
  await page.keyboard.press('PageDown');
  await expect(bar(page)).toContainText('Size without listing');
  await reopen(page);
  await expect(page.locator('main')).not.toContainText('105 digits');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('main')).toContainText('105 digits');
  expect(await page.evaluate(() => parseFloat(getComputedStyle(document.documentElement).fontSize))).toBeGreaterThan(
    21,
  );
  await page.keyboard.press('PageUp');
  await expect(bar(page)).toContainText('A point can miss');
  await page.keyboard.press('Escape');
  await expect(expressionBox(page)).toBeVisible();
});

test('two structures are compared, with their differences marked', async ({ page }) => {
  await open(page, 'D4');
  await more(page, 'Compare');
  await page.getByRole('textbox', { name: 'Compare with' }).fill('Q8');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/with=Q8/);
  await reopen(page);
  await expect(page.locator('.differs th')).toHaveText([
    'Isomorphism type',
    'Subgroups',
    'Automorphisms',
    'Endomorphisms',
  ]);
});

test('an embedded link and a printed page show the picture without the controls', async ({ page }) => {
  await open(page, 'Q8', { view: 'lattices', lattice: 'subgroups', embed: 1 });
  await expect(page.locator('[data-node]')).toHaveCount(6);
  await expect(page.locator('input:visible, select:visible, nav:visible')).toHaveCount(0);
  await page.goto(await link(page, 'Open in Nearring Explorer').getAttribute('href'));
  await expect(expressionBox(page)).toHaveValue('Q8');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('input:visible, select:visible, nav:visible')).toHaveCount(0);
  await expect(page.locator('[data-node="0"]')).toBeVisible();
});

test('a term unfolds in place, in the chosen convention, and leads to an example', async ({ page }) => {
  await open(page, 'I(S3)', { about: 'action', convention: 'left' });
  await button(fact(page, 'N-subgroups'), 'N-subgroups').click();
  await expect(page.getByRole('dialog')).toContainText('HN ⊆ H');
  await link(page.getByRole('dialog'), 'See an example').click();
  await expect(page).toHaveURL(/view=lattices.*convention=left/);
  await open(page, '', { view: 'glossary', find: 'near-field' });
  await expect(page.getByRole('term')).toHaveText(['near-field']);
});
