import { encode, toPNG } from 'aztec-code';
import { workspace } from './command.js';

export const fileOf = (data) => Buffer.from(toPNG(encode(data)));

/** What is in a workspace's folder `out`, by the number in each name. */
export const filesOf = ({ list, read }) =>
  (list().includes('out') ? list('out') : [])
    .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
    .map((name) => read(`out/${name}`));

/** Runs `batch` on a list's column `code`. */
export async function batchOf(list, flags = '', piped = false) {
  const space = workspace({ list });
  const result = await space.aztec(`batch ${piped ? '-' : 'list'} --data code -d out ${flags}`.trim(), { input: list });
  return { ...result, files: filesOf(space) };
}
