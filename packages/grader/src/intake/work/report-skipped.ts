import { InputError } from '../../model/errors.ts';
import type { Files } from '../../model/files.ts';
import type { AddNote } from '../../model/submission.ts';
import type { Entry } from '../entries/entry.ts';
import { hasSource, isArchiveName, isSourceName } from '../entries/file-kinds.ts';
import { hiddenCode } from './hidden-code.ts';

/** The kinds of note which say that something was not read, and might have been the work. */
export const UNREAD = { archive: 'archive-not-opened', link: 'link-not-followed', hidden: 'hidden-code' };

const MAX_NOTES_OF_A_KIND = 5;

/** An entry that was not read. Its `path` follows those of the files as archives are opened and wrappers removed. */
export type Skipped = { path: string } & (
  | { readonly kind: 'junk' | 'not-a-file'; readonly entry: Entry }
  | { readonly kind: 'archive'; readonly why: string }
);

/** Notes what was not read. Throws an InputError if that leaves nothing which could be the work. */
export function reportSkipped(skipped: readonly Skipped[], files: Files, note: AddNote): void {
  const archives = skipped.flatMap((each) => (each.kind === 'archive' ? { ...each, text: each.why } : []));
  const links = skipped.flatMap((each) =>
    each.kind === 'not-a-file'
      ? { ...each, text: `${each.path} is a ${each.entry.kind}, and only ordinary files are read` }
      : [],
  );
  const junk = skipped.flatMap((each): [string, Entry][] =>
    each.kind === 'junk' ? [[each.path, each.entry]] : [],
  );
  const hidden = hiddenCode(junk, files).map((path) => ({
    path,
    text: `${path} is in a hidden or tool folder, which is not read`,
  }));
  const missed = links.find(({ path }) => files.size === 0 || isSourceName(path) || isArchiveName(path));
  if (missed && !hasSource(files)) throw new InputError(missed.text);
  if (files.size === 0) throw new InputError(hidden[0]?.text ?? 'the submission holds no files');

  const byKind = { [UNREAD.archive]: archives, [UNREAD.link]: links, [UNREAD.hidden]: hidden };
  for (const [kind, all] of Object.entries(byKind)) {
    for (const [index, { text }] of all.slice(0, MAX_NOTES_OF_A_KIND).entries()) {
      // The last note stands for the rest too.
      const covered = all.slice(index, index + 1 < MAX_NOTES_OF_A_KIND ? index + 1 : undefined);
      const more = covered.length > 1 ? ` (and ${covered.length - 1} more like it)` : '';
      note(
        { kind, text: text + more },
        covered.map(({ path }) => path),
      );
    }
  }
}
