import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { BAD_INPUT, complain, STDERR, STDOUT, write } from '../terminal.js';
import { defineBatch } from './batch.js';
import { defineDecode } from './decode.js';
import { defineEncode } from './encode.js';
import { addExamples } from './flags.js';
import { defineRedraw } from './redraw.js';

/** The build puts the command's files one folder below the package's manifest. */
const { version } = createRequire(import.meta.url)('../package.json');

function createProgram(): Command {
  const program = new Command('aztec')
    .description('Write and read Aztec Code symbols.')
    .version(version)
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
  defineEncode(program.command('encode'));
  defineDecode(program.command('decode'));
  defineRedraw(program.command('redraw'));
  defineBatch(program.command('batch'));
  return addExamples(program, [
    'encode "text" -o out.png --ec 50 --layers -2',
    'decode ticket.png',
    'redraw photo.jpg -o crisp.png',
    'batch tickets.csv --data code --name id -d out/',
  ]).addHelpText('after', '\nExit status: 0 done, 1 no symbol in some input, 2 bad usage or bad input.');
}

export async function runProgram(words: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  }
}
