import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'screenshots' ? 'client/e2e/screenshots.ts' : 'client/e2e/*.test.ts'],
    reporters: 'verbose',
    // Each file starts a VS Code of its own.
    fileParallelism: false,
    // The tests wait on conditions. These limits only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000, interval: 100 } },
  },
}));
