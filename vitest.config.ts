import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

export default defineConfig({
  // Unit tests run on the source. The others import 'aztec-code', which is the built package.
  resolve: {
    alias: [
      { find: /^@aztec-code\/(\w+)\/internal$/, replacement: `${path('packages')}/$1/src/internal.ts` },
      { find: /^@aztec-code\/(\w+)$/, replacement: `${path('packages')}/$1/src/index.ts` },
      { find: 'aztec-code/browser/files', replacement: path('dist/browser-files.js') },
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
    setupFiles: ['test/support/seed.ts', 'test/support/coverage.ts'],
    server: { deps: { external: [/\/dist\//] } },
    // This is for the unit tests. c8 measures the tests of the built package, by .c8rc.json.
    coverage: { include: ['packages/{core,aztec}/src/**/*.ts'], reportsDirectory: 'coverage/unit' },
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'] } },
      {
        extends: true,
        test: { name: 'built', include: ['test/*.test.ts', 'test/command/*.test.ts', 'tools/**/*.test.ts'] },
      },
      { extends: true, test: { name: 'slow', include: ['test/slow/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/*.test.ts'],
          maxWorkers: 1,
          isolate: true,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
