import { posix } from 'node:path';
import type { Files } from '../../model/files.ts';
import type { Entry } from '../entries/entry.ts';
import { hasSource, isArchiveName, isSourceName } from '../entries/file-kinds.ts';

/** Tools fill these with code of their own, or with copies of the student's. */
const TOOL_FOLDER =
  /^(__MACOSX|__pycache__|node_modules|\.?v?env|.*\.dSYM|\.(git|mm|hg|svn|vs|idea|history|.*cache|clangd|cmake|build|gradle|metadata|ipynb_checkpoints|local|config|npm|tox|upm|pythonlibs|vscode-server|github|devcontainer|trash.*))$/is;
/** `.mm` holds the checker of a students' bundle. */
const NEVER_WORK = /^(__MACOSX|\.git|\.mm)$/i;
/** The search is a courtesy, so it stops after this many entries. */
const MAX_ENTRIES = 2000;

/**
 * The paths of code that lies only in the folders that were left out. A tool's folder counts only when there is
 * no other code.
 */
export function hiddenCode(skipped: [path: string, Entry][], kept: Files): string[] {
  const ignored = hasSource(kept) ? TOOL_FOLDER : NEVER_WORK;
  const copies = new Set([...kept].map(([path, { length }]) => `${length} ${posix.basename(path)}`));
  const queue = skipped.filter(([, { kind }]) => kind === 'folder');
  const found: string[] = [];
  for (const [path, entry] of queue) {
    try {
      if (entry.kind === 'folder' && !ignored.test(entry.name)) {
        const children = queue.length < MAX_ENTRIES ? entry.list().slice(0, MAX_ENTRIES) : [];
        for (const child of children) queue.push([`${path}/${child.name}`, child]);
      } else if (entry.kind === 'file' && (isSourceName(entry.name) || isArchiveName(entry.name))) {
        if (!entry.name.startsWith('._') && !copies.has(`${entry.size()} ${entry.name}`)) found.push(path);
      }
    } catch {
      // What is left out need not be readable.
    }
  }
  return found.sort();
}
