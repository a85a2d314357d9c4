import { defineConfig } from 'vitest/config';

const PAGE = 'src/app/**/*.test.ts';

export default defineConfig({
  test: {
    testTimeout: 120_000,
    projects: [
      // These keep their state in objects, so their test files share the loaded modules, which saves minutes.
      {
        extends: true,
        test: { name: 'core', include: ['src/**/*.test.ts'], exclude: [PAGE], isolate: false },
      },
      { extends: true, test: { name: 'page', include: [PAGE] } },
    ],
  },
});
