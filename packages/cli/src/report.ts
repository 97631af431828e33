import { openSync, writeFileSync } from 'node:fs';
import { cannotWrite } from '@aztec-code/files';
import { isSameFile, type Source } from '@aztec-code/node/internal';
import { usageError } from './commands/usage.js';
import { STDOUT, toSafeJson, write } from './terminal.js';

/** The file of `--report`: one JSON object on each line. Each is written at once, so an interrupted run leaves its record. */
export class Report {
  private readonly fd: number | undefined;

  /** @param path Undefined for no report, or `-` for standard output. */
  constructor(
    private readonly path: string | undefined,
    inputs: Source[],
  ) {
    if (path === undefined || path === '-') return;
    if (inputs.some((source) => isSameFile(source, path)))
      throw usageError(`--report would overwrite its input, ${path}; name another file`);
    try {
      this.fd = openSync(path, 'w');
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }

  add(entry: object): void {
    if (this.path === '-') write(STDOUT, `${toSafeJson(entry)}\n`);
    else if (this.fd !== undefined) writeFileSync(this.fd, `${toSafeJson(entry)}\n`);
  }
}
