import { encode, toSVG } from '@aztec-code/aztec';
import { IllegalArgumentException } from '@aztec-code/core';
import type { Command } from 'commander';
import { causeOf, codeOf, FileException, inFile } from '../errors.js';
import { chooseFormat, renderFile } from '../files/image-output.js';
import { nameOf, sourceOf } from '../files/read-file.js';
import { OutputFolder } from '../list/output-folder.js';
import type { Row } from '../list/rows.js';
import { BAD_INPUT, complain, counted, note } from '../terminal.js';
import { addEncodeFlags, addExamples, addRenderFlags, type EncodeFlags, type OutputFlags, unspell } from './flags.js';

interface Flags extends EncodeFlags, OutputFlags {
  data: string;
  name?: string;
  dir: string;
  force?: boolean;
  encoding?: string;
}

/** Rows between chances for a signal's handler to run. */
const ROWS_PER_TURN = 64;
const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
/** After these, every later row would fail too. */
const FATAL_CODES = ['ENOSPC', 'EROFS', 'EACCES', 'EDQUOT'];

/** Refuses a bad flag once, instead of once per row. Whether data fits is for each row to find out. */
function checkFlags(flags: Flags): void {
  try {
    toSVG(encode('0', { ...flags, gs1: false }), flags);
  } catch (error) {
    if (error instanceof IllegalArgumentException) throw error;
  }
}

function* naming(file: string, rows: Iterable<Row>): Generator<Row> {
  try {
    yield* rows;
  } catch (error) {
    throw inFile(file, error);
  }
}

async function batch(path: string, flags: Flags): Promise<void> {
  checkFlags(flags);
  const format = chooseFormat(flags.format);
  const file = nameOf(sourceOf(path));
  const { readList } = await import('../list/read-list.js');
  const rows = await readList(sourceOf(path), { data: flags.data, name: flags.name }, flags.encoding).catch((error) =>
    Promise.reject(inFile(file, error)),
  );
  const folder = new OutputFolder(flags.dir, flags.format?.toLowerCase() ?? format, flags.force ?? false);
  // With a handler, a signal ends the run between two files instead of inside one.
  for (const [signal, number] of Object.entries(SIGNALS)) process.once(signal, () => process.exit(128 + number));

  let count = 0;
  let failed = 0;
  for (const row of naming(file, rows)) {
    if (count++ === 0) folder.create();
    if (count % ROWS_PER_TURN === 0) await new Promise(setImmediate);
    try {
      if ('problem' in row) throw new FileException(row.problem);
      if (row.data.includes('\ufffd'))
        throw new FileException('the data holds a character that was lost to a wrong encoding (U+FFFD)');
      folder.write(
        row.name?.trim() ?? String(count),
        row.line,
        await renderFile(encode(unspell(row.data, flags), flags), format, flags),
      );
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
