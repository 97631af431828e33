import { encode } from '@aztec-code/aztec';
import { IllegalArgumentException } from '@aztec-code/core';
import type { Command } from 'commander';
import { causeOf, codeOf, FileException, inFile } from '../errors.js';
import { nameOf, pathOf, type Source, sourceOf } from '../files/read/source.js';
import { statIfThere } from '../files/stat.js';
import { chooseFormat, type Format, renderFile, unhonoured } from '../files/write/formats.js';
import { OutputFolder } from '../list/output-folder.js';
import type { Row } from '../list/rows.js';
import { BAD_INPUT, complain, counted, note, warn } from '../terminal.js';
import { addEncodeFlags, addExamples, addRenderFlags, type EncodeFlags, type OutputFlags, unspell } from './flags.js';

interface Flags extends EncodeFlags, OutputFlags {
  data: string;
  name?: string;
  dir: string;
  force?: boolean;
  encoding?: string;
}

/** The time between chances for a signal's handler to run. */
const MILLISECONDS_PER_TURN = 20;
const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
/** After these, every later row would fail too. */
const FATAL_CODES = ['ENOSPC', 'EROFS', 'EACCES', 'EDQUOT'];

/** Refuses a bad flag once, instead of once per row. Whether data fits is for each row to find out. */
async function checkFlags(flags: Flags, format: Format): Promise<void> {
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
  const onAssumed = (message: string): void => warn(`${file}: ${message}`);
  const rows = readList(source, { data: flags.data, name: flags.name }, { encoding: flags.encoding, onAssumed });
  const folder = new OutputFolder(flags.dir, flags.format?.toLowerCase() ?? format, flags.force ?? false);
  stopOnSignals(source);

  let [count, failed, lastTurn] = [0, 0, performance.now()];
  for await (const row of naming(file, rows)) {
    if (count++ === 0) folder.create();
    if (performance.now() - lastTurn > MILLISECONDS_PER_TURN)
      lastTurn = await new Promise((resolve) => setImmediate(() => resolve(performance.now())));
    try {
      if ('problem' in row) throw new FileException(row.problem);
      if (row.warning) warn(`${file}: line ${row.line}: ${row.warning}`);
      if (`${row.data}${row.name}`.includes('\ufffd'))
        throw new FileException('the row holds a character that was lost to a wrong encoding (U+FFFD)');
      const symbol = encode(unspell(row.data, flags), flags);
      folder.write(row.name?.trim() ?? String(count), row.line, await renderFile(symbol, format, flags));
      if (count - failed === 1) for (const message of await unhonoured(symbol, format, flags)) warn(message);
    } catch (error) {
      if (FATAL_CODES.includes(codeOf(error) ?? '')) throw inFile(flags.dir, error);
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
    .description('write one symbol for each row of a CSV or JSON Lines file')
    .argument('<file>', 'the list, or - for standard input')
    .option('--data <column>', 'the column to encode', 'data')
    .option('--name <column>', "the column that names each file (default: the row's number)")
    .option('-d, --dir <folder>', 'the folder to write to', '.')
    .option('--force', 'replace files of an earlier run')
    .option('--encoding <name>', "the list's encoding, where it cannot be told");
  addExamples(addRenderFlags(addEncodeFlags(command, 'the data column')), [
    'batch tickets.csv --data code --name id -d out/',
    'batch tickets.jsonl --data payload --base64 --format svg -d out/',
  ]).action(batch);
}
