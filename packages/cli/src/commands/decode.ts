import { checkInteger } from '@aztec-code/core/internal';
import { type Command, Option } from 'commander';
import { checkDecodeOptions, type DecodeFileOptions } from '../files/decode-file.js';
import { type Input, listInputs } from '../files/list-inputs.js';
import { nameOf } from '../files/read-file.js';
import { readInputs } from '../pool.js';
import { startProgress } from '../progress.js';
import { BAD_INPUT, complain, counted, NO_SYMBOL, note } from '../terminal.js';
import { type Report, toReport } from '../worker.js';
import { addExamples, addReadFlags, numeric, usageError } from './flags.js';
import { Printer, type PrintFlags } from './print.js';

interface Flags extends DecodeFileOptions, PrintFlags {
  explain?: string;
  jobs?: number;
}

const MAX_JOBS = 256;

async function reportsOf(inputs: Input[], flags: Flags): Promise<AsyncIterable<Report> | Report[]> {
  if (flags.explain === undefined) return readInputs(inputs, flags, flags.jobs);
  if (inputs.length !== 1) throw usageError('--explain takes one input file');
  const { scanAndExplain } = await import('./explain.js');
  return [await toReport(scanAndExplain(inputs[0].source, flags, flags.explain))];
}

async function decodePaths(paths: string[], flags: Flags): Promise<void> {
  checkDecodeOptions(flags);
  if (flags.jobs !== undefined) checkInteger('jobs', flags.jobs, 1, MAX_JOBS);
  const listed = paths.map(listInputs);
  const inputs = listed.flatMap((entry) => entry.inputs);
  listed.forEach((entry, i) => {
    if (entry.inputs.length === 0) complain(`${paths[i]}: the folder has no files`, NO_SYMBOL);
  });
  const reports = await reportsOf(inputs, flags);
  const printer = new Printer(flags, paths.length > 1 || listed[0].isFolder);
  const progress = await startProgress(inputs.length);
  let done = 0;
  let skipped = 0;
  for await (const { found, error, unknownType } of reports) {
    const { source, incidental } = inputs[done++];
    progress.step(() => {
      if (unknownType && incidental) skipped++;
      else if (error) complain(error, BAD_INPUT);
      else if (found.length === 0) complain(`${nameOf(source)}: no symbol found`, NO_SYMBOL);
      for (const symbol of found) printer.add(source === 0 ? '-' : String(source), symbol);
    });
  }
  progress.stop();
  printer.finish();
  if (skipped === inputs.length && skipped > 0) complain(`${paths.join(', ')}: no image or PDF found`, NO_SYMBOL);
  else if (skipped > 0) note(`passed over ${counted(skipped, 'file')} of other types`);
}

export function defineDecode(command: Command): void {
  command
    .description('read the symbols in images and PDFs')
    .argument('<paths...>', 'files, folders, or - for standard input')
    .addOption(new Option('--json', 'one JSON object per symbol').conflicts(['hex', 'raw']))
    .addOption(new Option('--hex', 'each payload in hexadecimal').conflicts('raw'))
    .option('--raw', 'the exact bytes, and nothing else')
    .option('--join', 'join the parts of each sequence')
    .option('--charset <name>', 'the character set of symbols that state none')
    .option('--explain <png>', 'draw the eyes found, the mesh and the repaired modules')
    .option('-j, --jobs <n>', 'threads (default: one per core, given enough files)', numeric);
  addExamples(addReadFlags(command), [
    'decode ticket.png',
    'decode scans/ booking.pdf --json',
    'decode photo.jpg --raw > ticket.bin',
    'decode crumpled.jpg --explain seen.png',
  ]).action(decodePaths);
}
