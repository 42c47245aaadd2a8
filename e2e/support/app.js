import { test as base, expect } from '@playwright/test';

/** Every test also fails on a console error or an uncaught exception. */
export const test = base.extend({
  page: async ({ page }, run) => {
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await run(page);
    expect(errors).toEqual([]);
  },
});

export { expect };

export function link(of, params = {}) {
  const pairs = Object.entries({ v: 1, ...(of && { of }), ...params });
  return `./#${pairs.map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join('&')}`;
}

/** Waits until no answer is on its way. */
export async function settled(page) {
  await expect(page.locator('main')).toBeVisible();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
}

export async function open(page, of, params) {
  await page.goto(link(of, params));
  await settled(page);
}

/** Opens the current link from nothing, as someone who was sent it would. */
export async function reopen(page) {
  await settled(page);
  const url = page.url();
  await page.goto('about:blank');
  await page.goto(url);
  await settled(page);
}

export const expressionBox = (page) => page.getByRole('combobox', { name: 'Expression' });

export const inspector = (page) => page.getByRole('complementary', { name: 'Inspector' });

/** The row of a fact list with this label. */
export const fact = (page, label) =>
  page.locator('.fact', { has: page.locator('.fact-label').getByText(label, { exact: true }) });
