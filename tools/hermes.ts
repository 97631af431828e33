import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const require = createRequire(import.meta.url);
const FOLDERS: Record<string, string> = { linux: 'linux64-bin', darwin: 'osx-bin' };
const HERMES = join(
  dirname(require.resolve('hermes-engine-cli/package.json')),
  FOLDERS[process.platform] ?? '',
  'hermes',
);

export const HAS_HERMES: boolean = process.arch === 'x64' && existsSync(HERMES);

/** What a script prints in Hermes, compiled by Babel as React Native does. The `prelude` goes before it as it is. */
export async function runInHermes(script: string, prelude = ''): Promise<string> {
  const presets = [require.resolve('@babel/preset-env')];
  const { code } = await require('@babel/core').transformAsync(script, { presets, compact: true });
  const folder = await mkdtemp(join(tmpdir(), 'aztec-hermes-'));
  try {
    await writeFile(join(folder, 'script.js'), prelude + code);
    return (await promisify(execFile)(HERMES, ['-w', '-O', 'script.js'], { cwd: folder })).stdout;
  } finally {
    await rm(folder, { recursive: true });
  }
}
