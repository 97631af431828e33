import * as source from '@aztec-code/aztec';
import * as built from 'aztec-code';
import { expect, test } from 'vitest';

// The build shortens the reader's own property names, and must leave every one that a user can see.
test('the built reader gives what its source gives', () => {
  const image = source.toImageData(source.encode('世界', { structuredAppend: { index: 1, count: 2, id: 'T' } }));
  const methods = (library) => Object.getOwnPropertyNames(library.AztecReader.prototype);
  for (const effort of ['fast', 'normal', 'thorough']) {
    expect(JSON.stringify(built.explain(image, { effort, charset: 'latin1' }))).toBe(
      JSON.stringify(source.explain(image, { effort, charset: 'latin1' })),
    );
  }
  expect(methods(built)).toEqual(methods(source));
});
