import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{client,server,syntaxes,samples,scripts}/**/*.test.{ts,tsx}'],
    exclude: ['client/e2e/**'],
    // Generous, because a time-out here only catches a hang: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
