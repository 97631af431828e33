import { takeCoverage } from 'node:v8';
import { afterAll } from 'vitest';

// Vitest kills its workers, so under c8 they must write their counts before that.
afterAll(() => takeCoverage());
