import { Command } from 'commander';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineDecode } from './decode.js';
import { DECODE_FLAGS, FORM_FLAGS, parseDecodeWords, READ_FLAGS } from './read-flags.js';
import { spelled } from './usage.js';

function byCommander(words) {
  let parsed = null;
  const quiet = { writeOut: () => {}, writeErr: () => {} };
  const program = new Command().version('1').exitOverride().configureOutput(quiet);
  const command = program.command('decode');
  defineDecode(command);
  command.action((paths, flags) => {
    parsed = { paths, flags };
  });
  try {
    program.parse(['decode', ...words], { from: 'user' });
  } catch {}
  return parsed;
}

test('the words of decode give its paths and flags', () => {
  expect(parseDecodeWords('a.png --json -j4 - --max-pages=2 --password 007 -- --raw'.split(' '))).toEqual({
    paths: ['a.png', '-', '--raw'],
    flags: { json: true, jobs: 4, maxPages: 2, password: '007' },
  });
});

test.each(['--json', 'a --help', 'a --json --hex', 'a --jsn', 'a --jobs', 'a --json=1'])(
  '"%s" is left to commander',
  (words) => expect(parseDecodeWords(words.split(' '))).toBeNull(),
);

test('whatever is parsed without commander means the same with it', () => {
  const flags = [...FORM_FLAGS, ...DECODE_FLAGS, ...READ_FLAGS].map(({ name }) => `--${spelled(name)}`);
  const others = [
    'a.png',
    '2',
    '',
    '-',
    '--',
    '-1',
    '-j',
    '-j2',
    '-j=2',
    '-V',
    '--jobs=',
    '--password=-V',
    '--no-join',
  ];
  const word = fc.oneof(fc.constantFrom(...flags), fc.constantFrom(...others), fc.constant('b.png'));
  let compared = 0;
  fc.assert(
    fc.property(fc.array(word, { maxLength: 6 }), (words) => {
      const parsed = parseDecodeWords(words);
      if (!parsed) return;
      compared++;
      expect(parsed).toEqual(byCommander(words));
    }),
    { numRuns: 3000 },
  );
  expect(compared).toBeGreaterThan(500);
});
