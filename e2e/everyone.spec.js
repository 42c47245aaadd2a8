import { expect, fact, inspector, open, settled, test } from './support/app.js';
import { violations } from './support/axe.js';
import { eachView, pageNames } from './support/tour.js';

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Checks the screen in both themes, and that it fits a phone without scrolling sideways. */
async function audit(page, name) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const rules = (axe) =>
      colorScheme === 'light' ? axe.withTags(WCAG_AA) : axe.withRules(['color-contrast', 'link-in-text-block']);
    expect.soft(await violations(page, rules), `${name}, ${colorScheme}`).toEqual([]);
  }
  await page.setViewportSize({ width: 390, height: 844 });
  const overflow = () =>
    page.evaluate(() =>
      Math.max(
        ...[document.documentElement, ...document.querySelectorAll('main > .stage, dialog')].map(
          (box) => box.scrollWidth - box.clientWidth,
        ),
      ),
    );
  await expect.soft.poll(overflow, { message: `${name} on a phone`, timeout: 5000 }).toBe(0);
  await page.setViewportSize({ width: 1280, height: 720 });
  // The phone's header stays for a moment, and a list of buttons made then would lack most of them.
  await expect(page.locator('.header-tools > .opens', { hasText: 'Menu' })).toHaveCount(0);
}

const SEEN_ELSEWHERE = ['identities', 'compare', 'table', 'egg-box', 'hull', 'hull-search'];

for (const [of, wanted] of [
  ['I(S3)', () => true],
  ['Z4', (view) => !SEEN_ELSEWHERE.includes(view)],
  ['planar(Z7, x -> 2x)', (view) => ['overview', 'table', 'design'].includes(view)],
  ['Zmod(6)', (view) => view === 'hardness'],
  ['brandt(2)', (view) => ['workbench', 'egg-box'].includes(view)],
])
  test(`the views of ${of} are accessible and fit a phone`, async ({ page }) => {
    test.slow();
    let audited = 0;
    await eachView(page, of, { select: 1 }, (view) => wanted(view) && ++audited && audit(page, view));
    expect(audited).toBeGreaterThan(0);
  });

test('the pages, dialogs and modes are accessible and fit a phone', async ({ page }) => {
  test.slow();
  for (const view of ['home', ...(await pageNames(page))]) {
    await open(page, '', { view });
    await audit(page, view);
  }
  await open(page, 'generated(Z6, x -> 2x)', { view: 'lattices', lesson: 'congruences', slide: 5 });
  await audit(page, 'an exercise');
  const audited = [];
  async function auditDialog(button) {
    audited.push(await button.innerText());
    await button.click();
    await settled(page);
    await audit(page, audited.at(-1));
    await page.keyboard.press('Escape');
  }
  for (const button of await page.locator('.header-tools > button[aria-haspopup]:not(.opens)').all())
    await auditDialog(button);
  for (const menu of await page.locator('.header-tools > .opens').all()) {
    const entries = page.locator('.header-tools .menu > button');
    await menu.click();
    await expect(entries.first()).toBeVisible();
    for (const button of await entries.all()) {
      await auditDialog(button);
      await menu.click();
    }
    await page.keyboard.press('Escape');
  }
  expect(audited).toEqual(expect.arrayContaining(['Open', 'Notebook', 'Export', 'Share', 'Slides']));
  await open(page, 'D4', { view: 'compare', with: 'Q8', present: 1, hide: 1 });
  await audit(page, 'presenting');
});

test('while presenting, the answer to a view waits for the clicker, and nothing gives it away', async ({ page }) => {
  const stage = page.locator('main');
  for (const [of, params, answer] of [
    ['dickson(3,2)', { view: 'properties', property: 'distributive' }, 'but t·t + t·1'],
    ['Zmod(6)', { view: 'elements' }, /a·a = a:\s*0\s*1\s*3\s*4/],
    ['P(Z4)', { view: 'elements', kind: 'decomposition' }, 'Rows are'],
    ['Z4', { view: 'listing' }, '2) (0 0 0 1)'],
    ['S3', { view: 'cosets', select: 1 }, '≠'],
    ['S3', { view: 'census' }, '39 classes'],
    ['brandt(2)', { view: 'hull' }, 'inner 0'],
    ['', { view: 'pi', pi: '0,2,1,1' }, '3 pairs fail'],
  ]) {
    await open(page, of, { ...params, present: 1, hide: 1 });
    await expect(stage.getByRole('button', { name: 'Reveal' }).first()).toBeVisible();
    await expect(stage).not.toContainText(answer);
    await page.keyboard.press('PageDown');
    await expect(stage).toContainText(answer);
  }
});

test('a lattice is walked and selected by keyboard, and each node says what it covers', async ({ page }) => {
  await open(page, 'Z6', { view: 'lattices', lattice: 'subgroups' });
  await page.locator('[data-node="0"]').focus();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expect(page.locator(':focus')).toHaveAccessibleName('Z₆ ⟨1⟩, order 6, covers ⟨3⟩ and ⟨2⟩');
  await page.keyboard.press('Enter');
  await expect(fact(page, 'Order')).toContainText('6, index 1');
});

test('with reduced motion a lattice changes at once', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, 'generated(Z6, x -> x)', { view: 'lattices' });
  await page.evaluate(() => {
    window.ghosts = 0;
    new MutationObserver(() => (window.ghosts += document.querySelectorAll('.leaving').length)).observe(document.body, {
      subtree: true,
      childList: true,
    });
    location.hash = '#v=1&of=P(Z6)&view=lattices';
  });
  await expect(page.locator('[data-node]')).toHaveCount(5);
  expect(await page.evaluate(() => window.ghosts)).toBe(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the panels are sheets, and maps and nodes answer to taps', async ({ page }) => {
    await open(page, 'generated(Z4, x -> x)', { view: 'generators' });
    await page.getByRole('button', { name: '2 ↦ 2' }).locator('.target').tap({ force: true });
    await page.getByRole('button', { name: '1 ↦ 1' }).locator('.target').tap({ force: true });
    await page.getByRole('button', { name: 'Builder' }).tap();
    await expect(page.getByRole('textbox', { name: 'Formula of f₁' })).toHaveValue('[0,1,1,3]');
    await page.getByRole('link', { name: 'Lattices' }).tap();
    await page.getByRole('button', { name: 'Inspector' }).tap();
    await page.locator('[data-node="0,1,2,3"]').first().tap();
    await expect(inspector(page)).toContainText('4, index 1');
  });
});
