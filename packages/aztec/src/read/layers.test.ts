import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const READER = dirname(fileURLToPath(import.meta.url));
/** From the ground floor up. The files beside this one are the doors, on top. */
const LAYERS = 'geometry common pixels grid blur mode eye repair message locate find search track .'.split(' ');

const folderOf = (path) => dirname(relative(READER, path)).split(sep)[0];

test("each of the reader's folders imports only from those below it, types included", () => {
  const files = readdirSync(READER, { recursive: true })
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .map((name) => join(READER, name));
  expect(new Set(files.map(folderOf))).toEqual(new Set(LAYERS));
  const upward = files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .filter(([, path]) => LAYERS.indexOf(folderOf(join(dirname(file), path))) > LAYERS.indexOf(folderOf(file)))
      .map(([, path]) => `${relative(READER, file)} imports ${path}`),
  );
  expect(upward).toEqual([]);
});
