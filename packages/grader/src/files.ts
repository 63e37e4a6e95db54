/** A folder in memory: contents by relative path, with `/` between the parts. */
export type Files = ReadonlyMap<string, Buffer>;
