// Compiling JavaScript is the largest part of starting mm, and V8 can save compiled code for the next run. Node 20 offers
// that only through vm.Script, which cannot run ES modules. So the command is bundled as CommonJS, and loaded here.
// With Node 22 as the oldest version, module.enableCompileCache() could replace this folder.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { CodeCache } from './code-cache.ts';

const FOLDER = import.meta.dirname;

/** Runs one of the bundle's scripts. They all lie beside this one, and require each other as `./NAME`. */
export function runBundled(entry: string): void {
  const requireOutside = createRequire(import.meta.url);
  const modules = new Map<string, { exports: unknown }>();
  // V8 saves only the functions that have run, and those differ between commands.
  const cache = new CodeCache([FOLDER, entry, /^[a-z]+$/.exec(process.argv[2] ?? '')?.[0]]);
  process.on('exit', () => cache.save());

  function require(name: string): unknown {
    if (!name.startsWith('./')) return requireOutside(name);
    const filename = join(FOLDER, name);
    const loaded = modules.get(filename);
    if (loaded) return loaded.exports;
    const module = { exports: {} };
    modules.set(filename, module);
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
    const script = cache.compile(filename, (cachedData) => new Script(source, { filename, cachedData }));
    script.runInThisContext()(module.exports, require, module, filename, FOLDER);
    return module.exports;
  }
  require(`./${entry}`);
}
