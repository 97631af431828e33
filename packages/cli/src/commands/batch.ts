import { encode } from '@aztec-code/aztec';
import { IllegalArgumentException } from '@aztec-code/core';
import { badArgument, checkInteger } from '@aztec-code/core/internal';
import { causeOf, codeOf, DEFAULT_LIMITS, FileException, inFile, toLimits } from '@aztec-code/files';
import { nameOf, pathOf, type Source, sourceOf, statIfThere } from '@aztec-code/node/internal';
import type { Command } from 'commander';
import { Doubts } from '../list/doubts.js';
import { OutputFolder } from '../list/output-folder.js';
import type { ListOptions, Row } from '../list/rows.js';
import { BAD_INPUT, complain, counted, note, warn } from '../terminal.js';
import { addEncodeFlags, addExamples, addRenderFlags, type EncodeFlags, type OutputFlags, toPayload } from './flags.js';
import { chooseFormat, type Format, renderFile, unhonoured } from './formats.js';
import { numeric } from './usage.js';

interface Flags extends EncodeFlags, OutputFlags, ListOptions {
  dir: string;
  force?: boolean;
  strict?: boolean;
}

/** The time between chances for a signal's handler to run. */
const MILLISECONDS_PER_TURN = 20;
const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
/** After these, every later row would fail too. */
const FATAL_CODES = ['ENOSPC', 'EROFS', 'EACCES', 'EDQUOT'];

/** Refuses a bad flag once, instead of once per row. Whether data fits is for each row to find out. */
async function checkFlags(flags: Flags, format: Format): Promise<void> {
  if (flags.headerLine !== undefined) checkInteger('headerLine', flags.headerLine, 1, 2 ** 20);
  if (flags.separator !== undefined && !/^[^"\r\n]$/.test(flags.separator))
    throw badArgument('separator', 'one character other than a quote, or tab', flags.separator);
  toLimits(flags);
  try {
    await renderFile(encode('0', { ...flags, gs1: false }), format, flags);
  } catch (error) {
    if (error instanceof IllegalArgumentException) throw error;
  }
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

async function batch(path: string, flags: Flags): Promise<void> {
  const format = chooseFormat(flags.format);
  await checkFlags(flags, format);
  const source = sourceOf(path);
  const file = nameOf(source);
  const { readList } = await import('../list/read-list.js');
  const doubts = new Doubts(file, flags.strict ?? false);
  const rows = readList(source, { ...flags, onAssumed: doubts.onAssumed, onInferred: doubts.onInferred });
  const folder = new OutputFolder(flags.dir, flags.format?.toLowerCase() ?? format, flags.force ?? false);
  stopOnSignals(source);

  let [count, failed, lastTurn] = [0, 0, performance.now()];
  for await (const row of naming(file, rows)) {
    if (count++ === 0) folder.create();
    if (performance.now() - lastTurn > MILLISECONDS_PER_TURN)
      lastTurn = await new Promise((resolve) => setImmediate(() => resolve(performance.now())));
    try {
      if ('problem' in row) throw new FileException(row.problem);
      doubts.check(row);
      const symbol = encode(toPayload(row.data, flags), flags);
      const unmet = count - failed === 1 ? await unhonoured(symbol, format, flags) : [];
      if (flags.strict && unmet.length > 0) return complain(unmet.join('; '), BAD_INPUT);
      folder.write(row.name?.trim() ?? String(count), row.line, await renderFile(symbol, format, flags));
      for (const message of unmet) warn(message);
    } catch (error) {
      if (FATAL_CODES.includes(codeOf(error))) throw inFile(flags.dir, error);
      complain(`${file}: line ${row.line}: ${causeOf(error)}`, BAD_INPUT);
      failed++;
    }
  }
  if (count === 0) throw new FileException(`${file}: the list has no rows`);
  note(
    `${flags.dir}: ${counted(count - failed, 'symbol')} written${failed > 0 ? `, ${counted(failed, 'row')} failed` : ''}`,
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
  ]).action(batch);
}
