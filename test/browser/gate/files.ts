import { decodeFile } from 'aztec-code/browser/files';
import { summaryOf } from './summary.js';

const fetched = async (name) => (await fetch(`/${name}`)).blob();

export const summary = async (name, options) => summaryOf(decodeFile, await fetched(name), options);

export async function aborted() {
  const [long, short] = await Promise.all(['long.pdf', 'a.pdf'].map(fetched));
  const calls = [decodeFile(long, { maxPages: 600, signal: AbortSignal.timeout(700) }), decodeFile(short)];
  return Promise.all(
    calls.map((call) =>
      call.then(
        ({ length }) => length,
        ({ name }) => name,
      ),
    ),
  );
}
