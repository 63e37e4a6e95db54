import { runBundled } from './run-bundled.ts';

runBundled('command-line.js');
