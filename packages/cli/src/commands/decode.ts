import { checkInteger } from '@aztec-code/core/internal';
import {
  causeOf,
  checkDecodeOptions,
  type DecodeFileOptions,
  FileException,
  UnknownTypeException,
} from '@aztec-code/files';
import { expandWildcards, type Input, listInputs, MAX_THREADS, nameOf, sourceOf } from '@aztec-code/node/internal';
import { type Command, Option } from 'commander';
import { startProgress } from '../progress.js';
import { type Reading, readInputs, toReading } from '../read-inputs.js';
import { Report } from '../report.js';
import { BAD_INPUT, complain, counted, NO_SYMBOL, note, STDERR, STDOUT, withFlags } from '../terminal.js';
import { scanAndExplain } from './explain.js';
import { addExamples, addReadFlags } from './flags.js';
import { Printer, type PrintFlags } from './print.js';
import { reportShortcomings } from './shortcomings.js';
import { numeric, usageError } from './usage.js';

interface Flags extends DecodeFileOptions, PrintFlags {
  explain?: string;
  jobs?: number;
  report?: string;
  strict?: boolean;
}

/** The files that the arguments stand for, and whether each result needs its file's name. */
function inputsOf(paths: string[]): { inputs: Input[]; areNamed: boolean } {
  const repeatsOf = (path: string, i: number): number =>
    path.includes('\ufffd') ? paths.slice(0, i).filter((other) => other === path).length : 0;
  const listed = paths.map((path, i) => listInputs(sourceOf(path, repeatsOf(path, i))));
  listed.forEach((entry, i) => {
    if (entry.inputs.length === 0) complain(`${paths[i]}: the folder has no files`, NO_SYMBOL);
  });
  return { inputs: listed.flatMap((entry) => entry.inputs), areNamed: paths.length > 1 || listed[0].isFolder };
}

async function readingsOf(inputs: Input[], flags: Flags): Promise<AsyncIterable<Reading> | Reading[]> {
  if (flags.explain === undefined) return readInputs(inputs, flags, flags.jobs);
  if (inputs.length !== 1) throw usageError('--explain takes one input file');
  return [await toReading(scanAndExplain(inputs[0].source, flags, flags.explain))];
}

/** One line of `--report`. */
function toEntry(file: string, reading: Reading): object {
  if ('findings' in reading) {
    const { symbols, unread, warnings } = reading.findings;
    return { file, symbols: symbols.length, unread, warnings: warnings.map(withFlags) };
  }
  const { error } = reading;
  const reason = error instanceof FileException ? error.reason : 'inaccessible';
  return { file, symbols: 0, unread: [], warnings: [], error: { reason, message: withFlags(causeOf(error)) } };
}

/** Says why a file failed. Returns false if it is passed over instead, being no image and only found in a folder. */
function reportFailure(error: unknown, { incidental }: Input, { strict }: Flags): boolean {
  const isOfOtherType = incidental && error instanceof UnknownTypeException;
  if (isOfOtherType && !(strict && error.mayHoldTicket)) return false;
  complain(causeOf(error), isOfOtherType ? NO_SYMBOL : BAD_INPUT);
  return true;
}

async function decodePaths(patterns: string[], flags: Flags): Promise<void> {
  checkDecodeOptions(flags);
  if (flags.jobs !== undefined) checkInteger('jobs', flags.jobs, 1, MAX_THREADS);
  if (flags.report === '-' && flags.explain === '-')
    throw usageError('--report and --explain cannot share standard output');
  const paths = await expandWildcards(patterns);
  const { inputs, areNamed } = inputsOf(paths);
  // An earlier report may lie in a folder that is read again.
  const tickets = inputs.filter(({ incidental }) => !incidental);
  const report = new Report(
    flags.report,
    tickets.map(({ source }) => source),
  );
  const readings = await readingsOf(inputs, flags);
  const printer = new Printer(flags, areNamed, [flags.explain, flags.report].includes('-') ? STDERR : STDOUT);
  const progress = await startProgress(inputs.length);
  let done = 0;
  let skipped = 0;
  for await (const reading of readings) {
    const input = inputs[done++];
    const file = input.source === 0 ? '-' : nameOf(input.source);
    progress.step(() => {
      report.add(toEntry(file, reading));
      if ('findings' in reading) {
        reportShortcomings(nameOf(input.source), reading.findings, flags.strict);
        for (const symbol of reading.findings.symbols) printer.add(file, symbol);
      } else if (!reportFailure(reading.error, input, flags)) skipped++;
    });
  }
  progress.stop();
  printer.finish();
  if (skipped === inputs.length && skipped > 0) complain(`${paths.join(', ')}: no image or PDF found`, NO_SYMBOL);
  else if (skipped > 0) note(`passed over ${counted(skipped, 'file')} of other types`);
}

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
    .option('--report <file>', 'write one JSON object for each input, failed ones too; - is standard output')
    .option('-j, --jobs <n>', 'threads (default: one per core, given enough files)', numeric);
  addExamples(addReadFlags(command), [
    'decode ticket.png',
    'decode scans/ booking.pdf --json',
    'decode photo.jpg --raw > ticket.bin',
    'decode crumpled.jpg --explain seen.png',
  ]).action(decodePaths);
}
