import { expect, fact, inspector, open, reopen, settled, test } from './support/app.js';
import { more } from './support/tour.js';
import { tool } from './files-support.js';

const stage = (page) => page.locator('main > .stage');
const help = (page) => page.getByRole('dialog', { name: 'Help' });
const tabs = (page) => page.getByRole('navigation', { name: 'Views' });
const hidden = (page) => stage(page).evaluate((box) => box.scrollHeight - box.clientHeight);

/** Every `view` that a link of version 1 can name, with its title and something that it shows, at the last step if that is an answer. */
const RELEASED = {
  'M0(Z3)': {
    overview: ['Overview', '|N| = 9'],
    generators: ['Generators', 'To change a value'],
    lattices: ['Lattices', 'Congruences'],
    table: ['Table', 'Addition in Z₃'],
    orbits: ['Orbits', 'Reached as'],
    differences: ['Differences', 'Quasi-linearity'],
    'n-normal': ['N-normal', /N-normal/],
    commutators: ['Commutators', 'Derived series'],
    'ideal-orbits': ['N₀ and ideals', 'Under a left ideal'],
    centralizers: ['Centralizers', 'Fixed-point-free groups'],
    'n-endomorphisms': ['Endomorphisms', 'N-endomorphisms', { step: 99 }],
    tests: ['Tests by orbits', 'The whole near-ring'],
    properties: ['Properties', 'Near-field'],
    elements: ['Elements', 'Idempotent'],
    ideals: ['Ideals', 'Right ideals'],
    'generated-ideal': ['Generate an ideal', 'grow to an ideal'],
    radicals: ['Radicals', 'type 2'],
    morphisms: ['Morphisms', 'Automorphism 1'],
    density: ['Density', 'The density theorem'],
    terms: ['Terms', 'By Algorithm 3'],
    isomorphism: ['Isomorphism', 'canonical form'],
    'egg-box': ['Green’s relations', 'D-classes'],
    hull: ['Translational hull', 'Inner pairs'],
    'hull-search': ['Smith’s search', 'Candidates'],
    identities: ['Check a law', 'Right distributive'],
    hardness: ['Why it is hard', '3-SAT'],
    compare: ['Compare', 'Name a second structure'],
  },
  Z4: {
    cosets: ['Cosets', /cosets/i],
    morphisms: ['Morphisms', 'Automorphism 1'],
    centralizers: ['Centralizers', 'Fixed-point-free groups'],
    census: ['Gallery', '12 classes'],
    golev: ['Golev’s algorithms', 'Whole tree'],
    listing: ['Golev’s list', 'the end of the list'],
    images: ['Counts by image', 'Share'],
  },
  'planar(Z7, x -> 2x)': { design: ['Design', '2-(7, 3, 2)'] },
  'brandt(2)': { workbench: ['Workbench', 'Latin square'], 'egg-box': ['Green’s relations', 'D-classes'] },
};

test('the links of version 1 land on the same content', async ({ page }) => {
  test.slow();
  for (const [of, views] of Object.entries(RELEASED))
    for (const [view, [title, shows, params]] of Object.entries(views)) {
      await open(page, of, { view, ...params });
      await expect(page.locator('main > h1')).toContainText(`: ${title}`);
      await expect(page.locator('main, .inspector').filter({ hasText: shows }).first(), view).toBeVisible();
    }
  await open(page, 'M0(Z3)', { why: 'Tame' });
  await expect(fact(page, 'Tame').locator('.fact-reason')).toBeVisible();
  await fact(page, 'Tame').locator('button.why').click();
  await expect(fact(page, 'Tame').locator('.fact-reason')).toHaveCount(0);
  await expect(fact(page, 'Tame')).toBeVisible();
});

test('few tabs and buttons stand in front, and the overview is one screen', async ({ page }) => {
  for (const of of ['S4', 'dickson(3, 2)', 'I(A4)', 'I(S3)']) {
    await open(page, of);
    expect(await hidden(page), of).toBe(0);
  }
  await expect(page.locator('.overview-picture')).toContainText('Multiplication');
  await expect(tabs(page).getByRole('link')).toHaveText([
    'Overview',
    'Table',
    'Lattices',
    'Generators',
    'Structure',
    'Action',
  ]);
  await expect(page.locator('.header-tools > button')).toHaveText(['File', 'Teach', 'Share', 'Present', 'Help']);
  await more(page, 'Density');
  await reopen(page);
  await expect(tabs(page).getByRole('button')).toHaveText('Methods');
});

test('a citation opens the bibliography at its result, and leaves the screen as it was', async ({ page }) => {
  await open(page, 'I(S3)', { view: 'lattices' });
  const before = page.url();
  await inspector(page).getByRole('link', { name: 'Binder–Mayr, Proposition 5.2' }).click();
  await reopen(page);
  await expect(help(page).locator('[aria-current]')).toContainText('Proposition 5.2');
  await expect(help(page).locator('[aria-current]')).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(before);
  await page.keyboard.press('?');
  await expect(help(page)).toContainText(/Ctrl\+K.*In the box.*While presenting/);
});

test('every example in Help opens', async ({ page }) => {
  test.slow();
  await open(page, 'Z2');
  await tool(page, 'Help');
  const addresses = async (first) => {
    await expect(help(page)).toContainText(first);
    return help(page)
      .locator('.scroll a')
      .evaluateAll((links) => links.map(({ href }) => href));
  };
  const examples = await addresses('Near-rings of maps');
  await help(page).getByText('Bibliography').click();
  const screens = await addresses('Franz Binder');
  expect(Math.min(examples.length, screens.length)).toBeGreaterThan(10);
  for (const address of [...examples.map((example) => `${example}&view=compare`), ...screens]) {
    await page.goto(address);
    await settled(page);
    await expect(page.locator('.problem, .stage > .note:has-text("no view called")'), address).toHaveCount(0);
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  async function expectInSight(page, parts, count) {
    await expect(parts).toHaveCount(count);
    for (const part of await parts.all()) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
      expect((await part.boundingBox()).height).toBeGreaterThan(140);
    }
    expect(await hidden(page)).toBe(0);
  }

  test('the header and the tabs take two short rows, and their menus reach the rest', async ({ page }) => {
    await open(page, 'I(S3)');
    await more(page, 'Radicals');
    await expect(tabs(page).getByRole('button')).toHaveText('Radicals');
    expect((await stage(page).boundingBox()).y).toBeLessThan(90);
    await expect(inspector(page).getByRole('heading').first()).toBeInViewport();
    await tool(page, 'Help');
    await expect(help(page)).toBeVisible();
  });

  test('both pictures show with their sentence, also above the builder and a slide', async ({ page }) => {
    for (const [params, sentence] of [
      [{}, '.inspector p'],
      [{ panel: 'builder' }, '.builder select'],
      [{ panel: 'builder', lesson: 'congruences', slide: 1 }, '.slide-text'],
    ]) {
      await open(page, 'generated(Z6, x -> 2x)', { view: 'lattices', ...params });
      await expectInSight(page, stage(page).locator('.picture'), 2);
      await expect(page.locator(sentence).first()).toBeInViewport();
    }
  });

  test('the checklist leaves the lit cells and their reason in sight', async ({ page }) => {
    await open(page, 'tables([[0,1,2],[1,2,0],[2,0,1]], [[0,1,2],[1,1,0],[2,0,1]])');
    await page.getByRole('button', { name: 'Inspector' }).tap();
    await page.locator('[data-check="times-associative"] button').tap();
    await expectInSight(page, page.locator('.grid-scroll'), 2);
    await expect(page.locator('.grid-cell.side-0').first()).toBeInViewport({ ratio: 0.99 });
    await expect(page.locator('.explanation p')).toBeInViewport({ ratio: 0.99 });
  });
});
