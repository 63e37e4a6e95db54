// Where a mutant really crashes or hangs, found without the grader: from the stack of its usual build.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const BUILDS = {
  quotedb: 'gcc -w -g -o program *.c -lm',
  'stack-heap': 'gcc -w -g -o program *.c -lm',
  'checked-malloc': 'sh driver/build.sh *.h *.c',
};

function build({ name, folder }, files, work) {
  const cwd = mkdtempSync(join(work, 'witness-'));
  const sh = (line) => spawnSync('sh', ['-c', line], { cwd, encoding: 'latin1' }).stdout;
  for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text, 'latin1');
  if (existsSync(join(folder, 'driver'))) sh(`cp -rL '${folder}/driver' .`);
  sh(BUILDS[name] ?? 'sh driver/build.sh -I. *.c');
  return { cwd, sh };
}

/** Gives a function from a script and a time limit to the start of what the mutant prints, and how it ends. */
export function behaviourOf(assignment, files, work) {
  const { cwd, sh } = build(assignment, files, work);
  return (script, seconds) => {
    writeFileSync(join(cwd, 'script.txt'), script);
    return sh(
      `{ timeout ${seconds} setarch -R ./program script.txt; echo $?; } 2>/dev/null | head -c 500000`,
    );
  };
}

/** Gives a function that tells whether the mutant crashes on a script, or is still running after two seconds. */
export function stopsOf(assignment, files, work) {
  const { cwd, sh } = build(assignment, files, work);
  return (script) => {
    writeFileSync(join(cwd, 'script.txt'), script);
    const run = '{ timeout 2 setarch -R ./program script.txt; echo "status $?"; } 2>/dev/null';
    return sh(`${run} | grep -aE -m1 -e '-> crashed|status 1[23][0-9]$'`) !== '';
  };
}

/** Gives a function from a script to the mutant's own line in each process that crashes, and to several stacks of a hang. */
export function witnessOf(assignment, files, work) {
  const { cwd, sh } = build(assignment, files, work);
  cpSync(join(import.meta.dirname, 'witness.c'), join(cwd, 'witness.src'));
  sh('gcc -w -shared -fPIC -x c witness.src -o witness.so');
  return (script) => {
    writeFileSync(join(cwd, 'script.txt'), script, 'latin1');
    writeFileSync(join(cwd, 'witness.log'), '');
    const run = 'setsid -w timeout 20 setarch -R env LD_PRELOAD=./witness.so ./program script.txt';
    const hasAborted = /^(6|134)$/m.test(sh(`${run} >/dev/null 2>&1; echo $?`));
    const reports = readFileSync(join(cwd, 'witness.log'), 'latin1').split(/^(?=hang|stop|segv)/m);
    rmSync(join(cwd, 'witness.log'));
    // A library may abort as its way to refuse a call. That is no crash where the driver goes on.
    const crashes = reports.filter((report) => report.startsWith(hasAborted ? 'stop' : 'segv'));
    const hangs = reports.filter((report) => report.startsWith('hang'));
    const linesIn = (report) => {
      // The frames are the handler, the kernel's return from it, the very instruction, and then return addresses.
      const addresses = report
        .split('\n')
        .slice(3)
        .flatMap((line, index) => {
          const [, offset, whole] = /^\.\/program(?:\(\+0x(\w+)\))?.*?\[0x(\w+)\]/.exec(line) ?? [];
          return whole ? (Number.parseInt(offset ?? whole, 16) - Math.min(index, 1)).toString(16) : [];
        });
      return [...sh(`addr2line -e program 0 ${addresses.join(' ')}`).matchAll(/^(.+):(\d+)/gm)]
        .filter(([, path]) => basename(path) in files && !path.includes('/driver/'))
        .map(([, , line]) => Number(line));
    };
    return {
      crashes: crashes.slice(0, 5).flatMap((report) => linesIn(report).slice(0, 1)),
      hang: hangs.length >= 10 ? hangs.map(linesIn) : undefined,
    };
  };
}

/** Whether the loop that starts at this line holds that line, by the indentation of our sources. */
export function isInLoop(text, head, line) {
  const lines = text.split('\n');
  const depth = (each) => each.search(/\S/);
  if (!/\b(for|while|do)\b/.test(lines[head - 1] ?? '')) return false;
  const end = lines.findIndex(
    (each, at) => at >= head && /[^\s{]/.test(each) && depth(each) <= depth(lines[head - 1]),
  );
  return line >= head && line <= end + Number(lines[end].trim().startsWith('}'));
}
