import { runBundled } from './run-bundled.ts';

runBundled('hosted-grader.js');
