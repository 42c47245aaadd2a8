import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser.js';

const port = Number(process.env.E2E_PORT ?? 4317);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'dot',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    actionTimeout: 30_000,
    launchOptions: await launchOptions(),
  },
  webServer: { command: `node dist/cli/main.js serve --port ${port}`, port },
});
