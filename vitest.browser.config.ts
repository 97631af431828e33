import { defineConfig } from 'vitest/config';
import { shared } from './vitest.config.js';

export default defineConfig({
  ...shared,
  test: { ...shared.test, include: ['test/browser/*.test.ts'], maxWorkers: 1, isolate: true },
});
