import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './command.js';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/web/README.md',
  'examples/ticket-service/README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const pageText = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The code blocks of the README and the docs whose fence says exactly `language`. */
export function samples(language) {
  return PAGES.flatMap((page) =>
    [...pageText(page).matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)]
      .filter((match) => match[1] === language)
      .map((match, i) => ({ name: `${page} ${i + 1}`, code: match[2] })),
  );
}
