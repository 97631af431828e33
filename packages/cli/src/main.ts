#!/usr/bin/env node
import { causeOf } from '@aztec-code/files';
import { runProgram } from './commands/program.js';
import { inFlagTerms } from './commands/usage.js';
import { BAD_INPUT, complain } from './terminal.js';

runProgram(process.argv.slice(2)).catch((error: unknown) => complain(inFlagTerms(causeOf(error)), BAD_INPUT));
