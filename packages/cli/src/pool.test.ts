import { expect, test } from 'vitest';
import { isWorthThreads } from './pool.js';

test.each([
  [36, 'photo.JPG', 0.5e6, false],
  [12, 'photo.jpg', 3e6, true],
  [47, 'ticket.png', 1e3, false],
  [48, 'ticket.png', 1e3, true],
  [4, 'scan.pdf', 1e6, true],
  [2, 'photo.heic', 2e6, true],
])('%i files like %s, of %i bytes each, are worth threads: %s', (length, source, size, expected) => {
  expect(isWorthThreads(Array.from({ length }, () => ({ source, size, incidental: false })))).toBe(expected);
});
