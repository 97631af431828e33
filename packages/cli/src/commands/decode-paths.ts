import { checkInteger } from '@aztec-code/core/internal';
import { checkDecodeOptions, type DecodeFileOptions } from '../files/decode-file.js';
import { type Input, listInputs } from '../files/read/list-inputs.js';
import { nameOf, sourceOf } from '../files/read/source.js';
import { expandWildcards } from '../files/read/wildcards.js';
import { readInputs } from '../pool.js';
import { startProgress } from '../progress.js';
import { BAD_INPUT, complain, counted, NO_SYMBOL, note, STDERR, STDOUT } from '../terminal.js';
import { type Report, toReport } from '../worker.js';
import { Printer, type PrintFlags } from './print.js';
import { reportShortcomings } from './shortcomings.js';
import { usageError } from './usage.js';

interface Flags extends DecodeFileOptions, PrintFlags {
  explain?: string;
  jobs?: number;
  strict?: boolean;
}

const MAX_JOBS = 256;

async function reportsOf(inputs: Input[], flags: Flags): Promise<AsyncIterable<Report> | Report[]> {
  if (flags.explain === undefined) return readInputs(inputs, flags, flags.jobs);
  if (inputs.length !== 1) throw usageError('--explain takes one input file');
  const { scanAndExplain } = await import('./explain.js');
  return [await toReport(scanAndExplain(inputs[0].source, flags, flags.explain))];
}

export async function decodePaths(patterns: string[], flags: Flags): Promise<void> {
  checkDecodeOptions(flags);
  if (flags.jobs !== undefined) checkInteger('jobs', flags.jobs, 1, MAX_JOBS);
  const paths = await expandWildcards(patterns);
  const listed = paths.map((path, i) =>
    listInputs(
      sourceOf(path, path.includes('\ufffd') ? paths.slice(0, i).filter((other) => other === path).length : 0),
    ),
  );
  const inputs = listed.flatMap((entry) => entry.inputs);
  listed.forEach((entry, i) => {
    if (entry.inputs.length === 0) complain(`${paths[i]}: the folder has no files`, NO_SYMBOL);
  });
  const reports = await reportsOf(inputs, flags);
  const printer = new Printer(flags, paths.length > 1 || listed[0].isFolder, flags.explain === '-' ? STDERR : STDOUT);
  const progress = await startProgress(inputs.length);
  let done = 0;
  let skipped = 0;
  for await (const { found, error, unknownType, unsearched, ...shortcomings } of reports) {
    const { source, incidental } = inputs[done++];
    progress.step(() => {
      if (error && unsearched && incidental && flags.strict) complain(error, NO_SYMBOL);
      else if (unknownType && incidental) skipped++;
      else if (error) complain(error, BAD_INPUT);
      else reportShortcomings(nameOf(source), found.length, shortcomings, flags.strict);
      for (const symbol of found) printer.add(source === 0 ? '-' : nameOf(source), symbol);
    });
  }
  progress.stop();
  printer.finish();
  if (skipped === inputs.length && skipped > 0) complain(`${paths.join(', ')}: no image or PDF found`, NO_SYMBOL);
  else if (skipped > 0) note(`passed over ${counted(skipped, 'file')} of other types`);
}
