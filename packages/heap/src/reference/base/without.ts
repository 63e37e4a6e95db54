import { binds, shortName, uses, wordsOf } from './words.ts';

/**
 * The script without the given lines (from 0). `init` stays, a `free` goes with its `alloc`, and an `alloc`
 * whose name is no longer freed before it gets another name.
 */
export function without(script: string, dropped: ReadonlySet<number>): string {
  const lines = script.split(/(?<=\n)/).map((text) => ({ text, words: wordsOf(text) }));
  const taken = new Set(lines.map(({ words }) => words[1]));
  const renamed = new Map<string, string>();
  const held = new Set<string>();
  let spare = 0;
  const unusedName = () => {
    while (taken.has(shortName(spare))) spare++;
    return shortName(spare++);
  };

  const adjusted = lines.map(({ text, words }, at) => {
    const [operation, name = '', ...rest] = words;
    if (operation === 'init') return text;
    if (binds(words)) renamed.delete(name);
    if (dropped.has(at)) return '';
    if (!binds(words) && !uses(words)) return text;
    const now = binds(words) ? (held.has(name) ? unusedName() : name) : renamed.get(name);
    if (now === undefined) return '';
    renamed.set(name, now);
    if (binds(words)) held.add(now);
    else if (operation !== 'free-inside') held.delete(now);
    return now === name ? text : `${[operation, now, ...rest].join(' ')}\n`;
  });
  return adjusted.join('');
}
