import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/setup.ts',
    // Generous: tests start real processes and databases, and none of them measures time.
    testTimeout: 300_000,
    hookTimeout: 60_000,
    isolate: false,
    // Most tests wait for a server or a child process.
    maxWorkers: 3,
  },
});
