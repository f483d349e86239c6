import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    // The other modes, screenshots and timings, each run the file of that name.
    include: [mode === 'test' ? 'client/e2e/*.test.ts' : `client/e2e/${mode}.ts`],
    reporters: 'verbose',
    // Each file starts a VS Code of its own.
    fileParallelism: false,
    // The tests wait on conditions. These limits only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000, interval: 100 } },
  },
}));
