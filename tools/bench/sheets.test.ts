import { explainStill } from 'aztec-code';
import { expect, test } from 'vitest';
import { renderSheet } from './sheets.js';

const textsOf = (symbols) => symbols.map(({ text }) => text);

test.each(['clean', 'squashed', 'blurred', 'punched'])('a %s sheet gives the labels that read alone', async (look) => {
  const { image, labels } = await renderSheet(look, 5, 'test');
  const alone = labels.flatMap((label) => textsOf(explainStill(label.image).symbols));
  const together = textsOf(explainStill(image).symbols);
  expect(alone.length).toBeGreaterThan(10);
  expect(alone.filter((text) => !together.includes(text)).length).toBeLessThanOrEqual(1);
});
