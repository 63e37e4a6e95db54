/** A folder in memory: contents by relative path, with `/` between the parts. */
export type Files = ReadonlyMap<string, Buffer>;

/** The files in a subfolder, by their paths within it. */
export const filesUnder = (files: Files, folder: string): Files =>
  new Map(
    [...files].flatMap(([path, bytes]) =>
      path.startsWith(`${folder}/`) ? [[path.slice(folder.length + 1), bytes] as const] : [],
    ),
  );

/** The same files, put in a subfolder. */
export const filesWithin = (folder: string, files: Files): Files =>
  new Map([...files].map(([path, bytes]) => [`${folder}/${path}`, bytes]));

/** Whether two files cannot both exist: they have the same path, or one's path is a folder of the other's. */
export const overlap = (a: string, b: string): boolean => a === b || isUnder(a, b) || isUnder(b, a);

/** Whether `path` lies at any depth inside `folder`. */
export const isUnder = (path: string, folder: string): boolean =>
  path[folder.length] === '/' && path.startsWith(folder);

/** Files in memory have no permissions, so a script is known by its first line. */
export const modeOf = (bytes: Buffer): number => (bytes.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644);

/** The program that a script's first line names, looking through `env`. */
export const interpreterOf = (bytes?: Buffer): string | undefined =>
  /^#! *(?:\S*\/env +(?=\w))?(\S+)/.exec(bytes?.toString('latin1', 0, 200) ?? '')?.[1];
