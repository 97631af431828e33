import type { Command } from 'commander';
import { decodePaths } from './decode-paths.js';
import { addExamples, addReadFlags, toOption } from './flags.js';
import { DECODE_FLAGS, FORM_FLAGS } from './read-flags.js';

export function defineDecode(command: Command): void {
  command
    .description('read the symbols in images, PDFs and wallet passes')
    .argument('<paths...>', 'files, folders, or - for standard input');
  const forms = FORM_FLAGS.map(({ name }) => name);
  for (const [i, flag] of FORM_FLAGS.entries()) command.addOption(toOption(flag).conflicts(forms.slice(i + 1)));
  for (const flag of DECODE_FLAGS) command.addOption(toOption(flag));
  addExamples(addReadFlags(command), [
    'decode ticket.png',
    'decode scans/ booking.pdf --json',
    'decode photo.jpg --raw > ticket.bin',
    'decode crumpled.jpg --explain seen.png',
  ]).action(decodePaths);
}
