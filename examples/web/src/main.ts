import { startScanner } from './scanner.js';
import { startWriter } from './writer.js';

startWriter();
startScanner();
