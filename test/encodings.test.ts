import { expect, test } from 'vitest';
import { COUNTRIES, judgeLists } from '../bench/encodings.js';

test.each(Object.keys(COUNTRIES))(
  'lists of names from %s are read right, or refused with their encoding on offer',
  async (country) => {
    const { lists, right, offered, unshown, refused } = await judgeLists(country, 20);
    expect((right + offered) / lists).toBeGreaterThanOrEqual(0.95);
    expect(unshown).toBe(0);
    if (COUNTRIES[country][1] === 'windows-1252') expect(refused).toBe(0);
  },
);
