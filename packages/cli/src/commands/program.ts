import { Command, CommanderError } from 'commander';
import { BAD_INPUT, complain, STDERR, STDOUT, write } from '../terminal.js';
import { addExamples } from './flags.js';

/** The package's version, which the build fills in. */
declare const VERSION: string;

const COMMANDS = {
  encode: async () => (await import('./encode.js')).defineEncode,
  decode: async () => (await import('./decode.js')).defineDecode,
  redraw: async () => (await import('./redraw.js')).defineRedraw,
  batch: async () => (await import('./batch.js')).defineBatch,
};

/** Loading is most of a short run, so a command that is named first is the only one loaded. */
async function createProgram(firstWord: string): Promise<Command> {
  const program = new Command('aztec')
    .description('Write and read Aztec Code symbols.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => write(STDOUT, text),
      writeErr: (text) => write(STDERR, text),
      outputError: (text) =>
        complain(
          text
            .trim()
            .replace(/^error: /, '')
            .replace(/\n(?=\(Did you mean)/, ' '),
          BAD_INPUT,
        ),
    });
  for (const [name, load] of Object.entries(COMMANDS))
    if (name === firstWord || !Object.hasOwn(COMMANDS, firstWord)) (await load())(program.command(name));
  return addExamples(program, [
    'encode "text" -o out.png --ec 50 --layers -2',
    'decode ticket.png',
    'redraw photo.jpg -o crisp.png',
    'batch tickets.csv --data code --name id -d out/',
  ]).addHelpText('after', '\nExit status: 0 done, 1 no symbol in some input, 2 bad usage or bad input.');
}

export async function runProgram(words: string[]): Promise<void> {
  try {
    await (await createProgram(words[0])).parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  }
}
