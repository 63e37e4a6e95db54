#!/usr/bin/env node
const args = process.argv.slice(2);

// Loading the argument parser takes as long as starting Node, so the build keeps what it prints for this.
if (args.length === 1 && ['--help', '-h'].includes(args[0])) {
  const { readFileSync } = await import('node:fs');
  process.stdout.on('error', () => {}).write(readFileSync(new URL('../dist/help.txt', import.meta.url)));
} else await import('../dist/main.js');
