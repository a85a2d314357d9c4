import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.js';

const port = Number(process.env.WINNOW_TEST_PORT ?? 4300);
const baseURL = `http://127.0.0.1:${port}/`;

// Workers load this file again, and inherit the answer.
process.env.WINNOW_TEST_BROWSER = await findBrowser();

/** Chromium heeds only one such list, so this repeats those of Playwright's that bear on a test. */
const UNWANTED = [
  // Each test's window would load two pages for its address bar, which is nearly a third of a short test's work.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'PaintHolding'],
  ...['HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable', 'ThirdPartyStoragePartitioning'],
  ...[
    'SuppressFullscreenFromUnfocusedView',
    'AvoidCorsURLLoaderRestartOnRedirect',
    'TcpPortRandomizationWin',
  ],
  ...['LensOverlay', 'MediaRouter', 'OptimizationHints', 'NetworkTimeServiceQuerying', 'AimEnabled'],
  'PreconnectToSearch',
];

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: process.env.WINNOW_TEST_BROWSER,
      args: [`--disable-features=${UNWANTED.join()}`],
    },
  },
  webServer: {
    command: `npx vite preview --outDir dist/app --host 127.0.0.1 --port ${port} --strictPort`,
    url: baseURL,
  },
});
