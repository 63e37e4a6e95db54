import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Language, Parser } from 'web-tree-sitter';
import { memoize, once } from './memoize.ts';

export type Grammar = 'c' | 'cpp' | 'java' | 'python' | 'javascript';

const start = once(() => Parser.init({ wasmBinary: wasm('web-tree-sitter') }));

export const parserFor = memoize(async (grammar: Grammar): Promise<Parser> => {
  await start();
  return new Parser().setLanguage(await Language.load(wasm(`tree-sitter-${grammar}`)));
});

/** A build has a package's .wasm beside its code, and so needs none of the rest, which is large. */
function wasm(name: string): Buffer {
  const beside = join(import.meta.dirname, `${name}.wasm`);
  return readFileSync(
    existsSync(beside) ? beside : createRequire(import.meta.url).resolve(`${name}/${name}.wasm`),
  );
}
