import { type Command, Option } from 'commander';
import { decodePaths } from './decode-paths.js';
import { addExamples, addReadFlags, numeric } from './flags.js';

export function defineDecode(command: Command): void {
  command
    .description('read the symbols in images, PDFs and wallet passes')
    .argument('<paths...>', 'files, folders, or - for standard input')
    .addOption(new Option('--json', 'one JSON object per symbol').conflicts(['hex', 'raw']))
    .addOption(new Option('--hex', 'each payload in hexadecimal').conflicts('raw'))
    .option('--raw', 'the exact bytes, and nothing else')
    .option('--join', 'join the parts of each sequence')
    .option('--charset <name>', 'the character set of symbols that state none')
    .option('--explain <file>', 'draw what the reader saw, in any format of encode; - is standard output')
    .option('-j, --jobs <n>', 'threads (default: one per core, given enough files)', numeric);
  addExamples(addReadFlags(command), [
    'decode ticket.png',
    'decode scans/ booking.pdf --json',
    'decode photo.jpg --raw > ticket.bin',
    'decode crumpled.jpg --explain seen.png',
  ]).action(decodePaths);
}
