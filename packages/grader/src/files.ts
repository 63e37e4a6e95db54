/** A folder in memory: contents by relative path, with `/` between the parts. */
export type Files = ReadonlyMap<string, Buffer>;

/** The files in a subfolder, by their paths within it. */
export const filesUnder = (files: Files, folder: string): Files =>
  new Map(
    [...files].flatMap(([path, bytes]) =>
      path.startsWith(`${folder}/`) ? [[path.slice(folder.length + 1), bytes] as const] : [],
    ),
  );
