// `npm start`: sets up, then runs the command in the folder that npm was started in.
import { setUp } from './setup.mjs';

await setUp();
process.chdir(process.env.INIT_CWD ?? '.');
await import('../dist/aztec.cjs');
