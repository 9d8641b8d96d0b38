import { defineConfig } from '@playwright/test';
import { chromiumFlags, findHeadless } from '../../scripts/setup/browser.mjs';

export default defineConfig({
  outputDir: '../../test-results',
  reporter: 'list',
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: findHeadless(), args: chromiumFlags },
  },
});
