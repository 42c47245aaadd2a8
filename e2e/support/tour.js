import { expect, open, settled } from './app.js';

async function follow(page, link) {
  await link.click();
  await expect(link).toHaveAttribute('aria-current', 'page');
  await settled(page);
}

const tabs = (page) => page.getByRole('navigation', { name: 'Views' });
const moreButton = (page) => tabs(page).getByRole('button', { name: /^More/ });
const moreLinks = (page) => page.getByRole('dialog', { name: 'More views' }).getByRole('link');

/** Opens a view from the menu at the end of the tabs. */
export async function more(page, title) {
  await moreButton(page).click();
  await moreLinks(page).getByText(title, { exact: true }).click();
}

/** Clicks through every tab, second-row tab and entry of "More", and calls `visit` with the name of each view. */
export async function eachView(page, of, params, visit) {
  await open(page, of, params);
  const seconds = page.locator('.subtabs').getByRole('link');
  async function arrive() {
    await expect(page.getByText('This part could not be shown')).toHaveCount(0);
    await visit(new URLSearchParams(new URL(page.url()).hash).get('view') ?? 'overview');
  }
  for (const tab of await tabs(page).getByRole('link').all()) {
    await follow(page, tab);
    const siblings = await seconds.all();
    for (const sibling of siblings.length > 0 ? siblings : [null]) {
      if (sibling) await follow(page, sibling);
      await arrive();
    }
  }
  await moreButton(page).click();
  await expect(moreLinks(page).first()).toBeVisible();
  const titles = await moreLinks(page).allTextContents();
  await page.keyboard.press('Escape');
  for (const title of titles) {
    await more(page, title);
    await expect(page.locator('main > h1')).toContainText(`: ${title}`);
    await settled(page);
    await arrive();
  }
}

/** The names of the pages that the home page lists. */
export async function pageNames(page) {
  await open(page);
  const links = await page
    .getByRole('navigation', { name: 'Start' })
    .getByRole('link')
    .evaluateAll((all) => all.map((link) => link.hash));
  return links.flatMap((hash) => new URLSearchParams(hash).get('view') ?? []);
}
