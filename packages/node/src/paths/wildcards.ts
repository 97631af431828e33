import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { need } from '@aztec-code/files';

const WILDCARD = /[*?]/;

async function matchesOf(path: string): Promise<string[]> {
  const { glob, escapePath } = await need('expanding a wildcard', 'tinyglobby', import('tinyglobby'));
  const before = path.slice(0, path.search(WILDCARD));
  const start = Math.max(before.lastIndexOf('/'), before.lastIndexOf(sep)) + 1;
  const folder = dirname(`${before}_`);
  // Brackets are common in file names, so only * and ? are special.
  const pattern = path
    .slice(start)
    .replaceAll(sep, '/')
    .replace(/[^*?/]+/g, escapePath);
  const options = { cwd: folder, onlyFiles: false, expandDirectories: false, caseSensitiveMatch: sep === '/' };
  return (await glob(pattern, options)).sort().map((match) => join(folder, match));
}

/** Does what the shells of Windows leave to each program. A path that exists, or that matches nothing, stays as it is. */
export async function expandWildcards(paths: string[]): Promise<string[]> {
  const expanded = await Promise.all(
    paths.map((path) => (WILDCARD.test(path) && !existsSync(path) ? matchesOf(path) : [])),
  );
  return expanded.flatMap((matches, i) => (matches.length > 0 ? matches : paths[i]));
}
