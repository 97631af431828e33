import { inFlagTerms } from './commands/usage.js';
import { causeOf } from './errors.js';
import { BAD_INPUT, complain } from './terminal.js';

/** Loading is most of a short run, and `decode` with nothing but paths needs no parser of flags. */
async function run(words: string[]): Promise<void> {
  const [command, ...paths] = words;
  if (command === 'decode' && paths.length > 0 && !paths.some((path) => path.startsWith('-')))
    await (await import('./commands/decode-paths.js')).decodePaths(paths, {});
  else await (await import('./commands/program.js')).runProgram(words);
}

run(process.argv.slice(2)).catch((error: unknown) => complain(inFlagTerms(causeOf(error)), BAD_INPUT));
