import { createHash } from 'node:crypto';
import type { Files } from './files.ts';

export const hashBytes = (bytes: Uint8Array | string): string =>
  createHash('sha256').update(bytes).digest('hex').slice(0, 32);

/** Of plain data. JSON would drop a map's entries and spell out every byte, so use `hashDeep` where there are files. */
export const hashOf = (...parts: unknown[]): string => hashBytes(JSON.stringify(parts));

/** Of plain data that may hold buffers and maps at any depth. The order of an object's or a map's keys does not count. */
export const hashDeep = (...parts: unknown[]): string => hashOf(asPlainData(parts));

function asPlainData(value: unknown): unknown {
  if (value instanceof Uint8Array) return hashBytes(value);
  if (Array.isArray(value)) return value.map(asPlainData);
  if (typeof value !== 'object' || value === null) return value;
  return (value instanceof Map ? [...value] : Object.entries(value))
    .filter(([, each]) => each !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, each]) => [key, asPlainData(each)]);
}

export const hashFiles = (files: Files): string =>
  hashOf([...files].map(([path, bytes]) => `${hashBytes(bytes)} ${path}`).sort());
