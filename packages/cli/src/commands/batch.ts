import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { type AztecCode, encode } from '@aztec-code/aztec';
import { IllegalArgumentException, WriterException } from '@aztec-code/core';
import { badArgument, checkInteger } from '@aztec-code/core/internal';
import { causeOf, DEFAULT_LIMITS, FileException, inFile, toLimits } from '@aztec-code/files';
import { isSameFile, nameOf, pathOf, type Source, sourceOf, statIfThere } from '@aztec-code/node/internal';
import { type Command, Option } from 'commander';
import { type Destination, type DestinationFlags, toFolder, toOnePDF } from '../batch/destinations.js';
import { Issuer, type Outcome } from '../batch/issuer.js';
import { Doubts } from '../list/doubts.js';
import type { ListOptions, Row } from '../list/rows.js';
import { Report } from '../report.js';
import { counted, note, warn } from '../terminal.js';
import { addEncodeFlags, addExamples, addRenderFlags, type EncodeFlags } from './flags.js';
import { chooseFormat, type Format, renderFile } from './formats.js';
import { checkShowable } from './output.js';
import { numeric, usageError } from './usage.js';

interface Flags extends EncodeFlags, DestinationFlags, ListOptions {
  strict?: boolean;
  report?: string;
}

/** The time between chances for a signal's handler to run. */
const MILLISECONDS_PER_TURN = 20;
const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };

function checkListFlags(flags: Flags): void {
  if (flags.headerLine !== undefined) checkInteger('headerLine', flags.headerLine, 1, 2 ** 20);
  if (flags.separator !== undefined && !/^[^"\r\n]$/.test(flags.separator))
    throw badArgument('separator', 'one character other than a quote, or tab', flags.separator);
  toLimits(flags);
}

/** The format, if the flags that say where the symbols go make sense together. */
function checkOutputFlags(flags: Flags, source: Source): Format {
  const { output, report } = flags;
  const idle = (['page', 'caption', 'font'] as const).find((name) => flags[name] !== undefined);
  if (output === undefined && idle) throw usageError(`--${idle} needs -o, the one PDF to write`);
  if (output === undefined) return chooseFormat(flags.format);
  if (flags.font !== undefined && flags.caption === undefined) throw usageError('--font needs --caption');
  if (!(flags.format?.toLowerCase() === 'pdf' || (flags.format === undefined && /^-$|\.pdf$/i.test(output))))
    throw usageError(
      '-o writes all the rows into one PDF; for a file of another format for each row, use -d and --format',
    );
  if (report !== undefined && resolve(report) === resolve(output))
    throw usageError('--report and -o cannot be the same');
  if (output !== '-' && isSameFile(source, output)) throw usageError(`-o would overwrite the list, ${output}`);
  checkShowable(output, 'pdf');
  return 'pdf';
}

/** The smallest symbol that a row could give. It shows up a bad flag once, instead of once for each row. */
function sampleOf(flags: Flags): AztecCode {
  try {
    return encode('0', { ...flags, gs1: false });
  } catch (error) {
    // Whether data fits is for each row to find out.
    if (error instanceof WriterException) return encode('0');
    throw error;
  }
}

async function openDestination(flags: Flags, format: Format): Promise<Destination> {
  const sample = sampleOf(flags);
  await renderFile(sample, format, flags).catch((error) => {
    if (error instanceof IllegalArgumentException) throw error;
  });
  return flags.output === undefined ? toFolder(format, flags) : toOnePDF(flags.output, flags, sample);
}

async function* naming(file: string, rows: AsyncIterable<Row>): AsyncGenerator<Row> {
  try {
    yield* rows;
  } catch (error) {
    throw inFile(file, error);
  }
}

/** With a handler, a signal ends the run between two files instead of inside one. */
function stopOnSignals(source: Source): void {
  // Node would wait at its exit for a read of a named pipe to return.
  const mayBlock = source !== 0 && statIfThere(pathOf(source))?.isFIFO();
  for (const [signal, number] of Object.entries(SIGNALS))
    process.once(signal, () => (mayBlock ? process.kill(process.pid, signal) : process.exit(128 + number)));
}

/** Issues every row. A row is reported as written only once it is on the disk. */
async function issueAll(
  rows: AsyncIterable<Row>,
  issuer: Issuer,
  destination: Destination,
  report: Report,
): Promise<void> {
  const held: Outcome[] = [];
  let lastTurn = performance.now();
  try {
    for await (const row of rows) {
      if (performance.now() - lastTurn > MILLISECONDS_PER_TURN)
        lastTurn = await setImmediate().then(() => performance.now());
      const outcome = await issuer.issue(row);
      if (destination.isWrittenAtEnd) held.push(outcome);
      else report.add(outcome);
    }
    await destination.finish();
  } catch (cause) {
    for (const { line, warnings, error = { message: causeOf(cause) } } of held) report.add({ line, warnings, error });
    throw cause;
  }
  for (const outcome of held) report.add(outcome);
}

async function batch(path: string, flags: Flags): Promise<void> {
  const source = sourceOf(path);
  const file = nameOf(source);
  const format = checkOutputFlags(flags, source);
  checkListFlags(flags);
  const destination = await openDestination(flags, format);
  const report = new Report(flags.report, [source]);
  const { readList } = await import('../list/read-list.js');
  const doubts = new Doubts(file, flags.strict ?? false);
  const rows = readList(source, { ...flags, onAssumed: doubts.onAssumed, onInferred: doubts.onInferred });
  const issuer = new Issuer(file, flags, format, doubts, destination);
  stopOnSignals(source);
  await issueAll(naming(file, rows), issuer, destination, report);

  const { count, failed } = issuer;
  if (count === 0) throw new FileException(`${file}: the list has no rows`);
  const repeats = issuer.repeats.summary();
  if (repeats) warn(`${file}: ${repeats}`);
  note(
    `${destination.name}: ${counted(count - failed, 'symbol')} written${failed > 0 ? `, ${counted(failed, 'row')} failed` : ''}`,
  );
}

export function defineBatch(command: Command): void {
  command
    .description('write one symbol for each row of a CSV or JSON Lines file, or an Excel workbook')
    .argument('<file>', 'the list, or - for standard input')
    .option('--data <column>', 'the column to encode', 'data')
    .option('--name <column>', "the column that names each file (default: the row's number)")
    .option('-d, --dir <folder>', 'the folder to write to', '.')
    .option('--force', 'replace files of an earlier run')
    .option('--strict', 'make every note or warning an error, and leave out the rows that it touches')
    .option('--report <file>', 'write one JSON object for each row, failed ones too; - is standard output')
    .optionsGroup('One PDF:')
    .addOption(
      new Option('-o, --output <file>', 'write all the rows into this PDF, with a page for each').conflicts('dir'),
    )
    .option('--page <size>', 'put as many as fit on pages of A4, Letter or a size such as 100x50mm')
    .option('--caption <column>', 'the column whose text goes under each symbol')
    .option('--font <file>', 'a TrueType or OpenType font for the captions (default: Helvetica)')
    .optionsGroup('List:')
    .option('--sheet <name>', "the workbook's sheet (default: the one that has the columns)")
    .option('--header-line <n>', "the header's line, from 1 (default: inferred)", numeric)
    .option('--separator <char>', 'what is between values, or tab (default: inferred)', (text) =>
      text.replace(/^(?:tab|\\t)$/i, '\t'),
    )
    .option('--encoding <name>', "the list's encoding (default: inferred)")
    .option('--max-megabytes <n>', `limit on a workbook, inflated (default: ${DEFAULT_LIMITS.maxMegabytes})`, numeric);
  addExamples(addRenderFlags(addEncodeFlags(command, 'the data column')), [
    'batch tickets.csv --data code --name id -d out/',
    'batch tickets.xlsx --sheet June --data code --strict -d out/',
    'batch tickets.jsonl --data payload --base64 --format svg -d out/',
    'batch tickets.csv --data code -o all.pdf --size 30mm --page A4 --caption id',
  ]).action(batch);
}
