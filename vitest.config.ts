import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/.tmp/**'],
    globalSetup: 'test/support/setup.ts',
    testTimeout: 240_000,
    hookTimeout: 240_000,
    maxWorkers: '100%',
    // Prisma downloads no engine whose variable names an existing file, and generating needs none.
    env: {
      CHECKPOINT_DISABLE: '1',
      PRISMA_HIDE_UPDATE_MESSAGE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
      PRISMA_QUERY_ENGINE_BINARY: process.execPath,
    },
  },
});
