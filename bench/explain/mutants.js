// Seeded mutants of the right programs of the built-in assignments, alone and in pairs.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

// The grader does not export its mutator.
const dist = join(import.meta.dirname, '../../packages/grader/dist');
const { mutationsOf } = await import(
  join(
    dist,
    readdirSync(dist).find((name) => /^mutate-.*\.js$/.test(name)),
  )
);

const lot = (...parts) => createHash('sha256').update(JSON.stringify(parts)).digest('hex');
const shuffled = (items, seed) =>
  items
    .map((item, index) => [lot(seed, index), item])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, item]) => item);

/** The solution, or the right samples that are whole programs in C. */
function originalsIn(folder, which) {
  const samples = readdirSync(join(folder, 'samples')).filter((name) => name.startsWith('right-'));
  return (which === 'solution' ? ['solution'] : samples.map((name) => `samples/${name}`))
    .map((path) => join(folder, path))
    .filter((path) => statSync(path).isDirectory())
    .map((path) =>
      Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'latin1')])),
    )
    .filter((files) => Object.keys(files).some((name) => name.endsWith('.c')));
}

/** Our sources start each function in the first column, and end it there or on the same line. */
function functionAt(text, line) {
  const lines = text.split('\n').slice(0, line);
  const start = lines.findLastIndex((each) => /^[A-Za-z#]/.test(each));
  return /^\w[^=]*?(\w+)\(.*[^;]$/.exec(lines[start] ?? '')?.[1];
}

export async function drawMutants(folder, which, count, seed) {
  const all = [];
  for (const original of originalsIn(folder, which)) {
    for (const [file, text] of Object.entries(original).filter(([name]) => name.endsWith('.c'))) {
      for (const { line, from, to, apply } of await mutationsOf(text)) {
        const change = { file, line, from, to, function: functionAt(text, line) };
        if (change.function)
          all.push({ original, changes: [change], files: { ...original, [file]: apply() } });
      }
    }
  }
  return shuffled(all, seed)
    .slice(0, count)
    .map((mutant, index) => ({ ...mutant, id: `m${index}` }));
}

/** Two changes to different functions of one program. No change moves a line. */
export function drawPairs(mutants, count, seed) {
  const pairs = mutants.flatMap((a, index) =>
    mutants
      .slice(0, index)
      .filter((b) => a.original === b.original && a.changes[0].function !== b.changes[0].function)
      .map((b) => [a, b]),
  );
  return shuffled(pairs, seed)
    .slice(0, count)
    .map(([a, b]) => {
      const merged = Object.entries(a.original).map(([name, text]) => {
        const [first, second] = [a, b].map(({ files }) => files[name].split('\n'));
        return [
          name,
          text
            .split('\n')
            .map((line, at) => (first[at] === line ? second : first)[at])
            .join('\n'),
        ];
      });
      return {
        id: `${a.id}-${b.id}`,
        parts: [a, b],
        changes: [...a.changes, ...b.changes],
        files: Object.fromEntries(merged),
      };
    });
}
