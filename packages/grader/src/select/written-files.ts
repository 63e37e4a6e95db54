import { nameOf } from './paths.ts';

/** A string literal, or the name of a variable or macro. */
const FILE = String.raw`("[^"\n]{1,200}"|'[^'\n]{1,200}'|[\w.]{1,100})`;

const OPENS_FOR_WRITING = [
  // C and Python: fopen("log.txt", "a")
  String.raw`open\s*\(\s*${FILE}\s*,\s*(?:mode\s*=\s*)?["'][wa]`,
  // C++: ofstream log("log.txt")
  String.raw`ofstream\s+\w+\s*[({]\s*${FILE}`,
  // Java: new FileWriter("log.txt")
  String.raw`(?:FileWriter|PrintWriter|PrintStream|FileOutputStream)\s*\(\s*(?:new\s+File\s*\(\s*)?${FILE}`,
  // JavaScript: writeFileSync('log.txt', text)
  String.raw`(?:writeFile|appendFile|createWriteStream)(?:Sync)?\s*\(\s*${FILE}`,
].map((source) => new RegExp(source, 'g'));

/** `SAVE = "save.txt"` or `#define SAVE "save.txt"`. */
const CONSTANT = /(?:#define[ \t]+(\w+)[ \t]+|\b(\w+)(?:\[\])?\s*=\s*)["']([^"'\n]{1,200})["']/g;

/** The lower-case names of the files that this code plainly writes. It misses a name that is computed or passed on. */
export function namesWrittenBy(code: string): Set<string> {
  const constants = new Map(
    [...code.matchAll(CONSTANT)].map(([, macro, variable, value]) => [macro ?? variable, value]),
  );
  const files = OPENS_FOR_WRITING.flatMap((pattern) => [...code.matchAll(pattern)]).flatMap(
    ([, file = '']) =>
      /^["']/.test(file) ? file.slice(1, -1) : (constants.get(file.split('.').at(-1)) ?? []),
  );
  return new Set(files.map(nameOf));
}
