// The docs' recipe, against the types of the packages that it uses.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, run, workspace } from '../support/command.js';
import { samples } from '../support/samples.js';

const VERSIONS = {
  'react-native-vision-camera': '5.2.3',
  'react-native-worklets': '0.14.1',
  'react-native-nitro-modules': '0.37.2',
  'nitro-core': '0.37.2',
  'react-native': '0.89.1',
  '@types/react': '19.3.4',
};
const OPTIONS = '--strict --noEmit --skipLibCheck --jsx react-jsx --target es2022 --module preserve'.split(' ');

test('the React Native recipe type-checks, and would not with another name for the planes', {
  timeout: 600_000,
}, async () => {
  const [gate, babel] = ['tsx native', 'ts native'].map((language) => samples(language)[0].code);
  const { path: cwd } = workspace({ 'gate.tsx': gate, 'babel.ts': babel });
  // Only their types are needed, so they are unpacked without their dependencies.
  for (const [name, version] of Object.entries(VERSIONS)) {
    const { stdout: tarball } = await run('npm', ['pack', '--silent', `${name}@${version}`], { cwd });
    const folder = join(cwd, 'node_modules', name);
    mkdirSync(folder, { recursive: true });
    expect((await run('tar', ['xzf', tarball.trim(), '-C', folder, '--strip-components=1'], { cwd })).status).toBe(0);
  }
  symlinkSync(ROOT, join(cwd, 'node_modules/aztec-code'));
  writeFileSync(join(cwd, 'wrong.tsx'), gate.replace('getPlanes', 'toArrayBuffer'));
  const files = ['gate.tsx', 'babel.ts', 'wrong.tsx'];
  const { stdout } = await run(join(ROOT, 'node_modules/.bin/tsc'), [...OPTIONS, ...files], { cwd });
  expect(stdout).toMatch(/^wrong\.tsx.*'toArrayBuffer' does not exist on type 'Frame'\.\n$/);
});
