import { parseDecodeWords } from './commands/read-flags.js';
import { inFlagTerms } from './commands/usage.js';
import { causeOf } from './errors.js';
import { BAD_INPUT, complain } from './terminal.js';

/** Loading is most of a short run, and `decode` has the most to load. So it needs commander only for help and mistakes. */
async function run(words: string[]): Promise<void> {
  const parsed = words[0] === 'decode' && parseDecodeWords(words.slice(1));
  if (parsed) await (await import('./commands/decode-paths.js')).decodePaths(parsed.paths, parsed.flags);
  else await (await import('./commands/program.js')).runProgram(words);
}

run(process.argv.slice(2)).catch((error: unknown) => complain(inFlagTerms(causeOf(error)), BAD_INPUT));
