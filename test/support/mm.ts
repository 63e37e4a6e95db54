import { join } from 'node:path';
import { execa } from 'execa';

export const repository = join(import.meta.dirname, '../..');
export const bin = join(repository, 'packages/cli/bin/mm.js');

/** Runs the built `mm` command. Never throws: look at `exitCode`. */
export const mm = (args, options = {}) =>
  execa(process.execPath, [bin, ...args], { reject: false, stripFinalNewline: false, ...options });
