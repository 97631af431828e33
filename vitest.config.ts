import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** Unit tests run on the source. Tests in test/ import 'aztec-code', which is the built package. */
export const shared = {
  resolve: {
    alias: [
      { find: '@aztec-code/core/internal', replacement: path('packages/core/src/internal.ts') },
      { find: /^@aztec-code\/(\w+)$/, replacement: `${path('packages')}/$1/src/index.ts` },
      { find: /^aztec-code$/, replacement: path('dist/index.js') },
      { find: /^aztec-code\/(\w+)$/, replacement: `${path('dist')}/$1.js` },
    ],
  },
  test: {
    // Vitest would leave one core to itself, which on two cores runs one file at a time.
    maxWorkers: '100%',
    // No test changes a module, so a worker's files can share theirs, already compiled.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 600_000,
    setupFiles: ['test/support/seed.ts'],
    server: { deps: { external: [/\/dist\//] } },
  },
};

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    include: ['packages/*/src/**/*.test.ts', 'train/*.test.ts', 'test/*.test.ts', 'test/command/*.test.ts'],
  },
});
