import { startCamera } from './camera.js';
import { startFiles } from './files.js';
import { startWriter } from './writer.js';

startWriter();
startFiles();
startCamera();
