import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isNode, parseDocument, stringify } from 'yaml';
import type { Assignment } from '../../assignment/assignment.ts';
import { jsonSchema } from '../../assignment/json-schema.ts';
import { nameLike } from '../../assignment/list-tests.ts';
import { PARTS } from '../../assignment/load-assignment.ts';
import { yamlText } from '../../assignment/parse-yaml.ts';
import { InputError, messageOf } from '../../model/errors.ts';
import { type Files, modeOf } from '../../model/files.ts';
import { blankAssignment } from './blank-assignment.ts';

const SCHEMA = 'assignment.schema.json';

/** Starts an assignment that is named after its folder, blank or as a copy. It overwrites nothing. */
export function initAssignment(folder: string, from?: Assignment): { name: string } {
  const name = nameFor(folder);
  writeAssignment(folder, name, from ? mentioning(name, from) : blankAssignment());
  return { name };
}

export function writeAssignment(folder: string, name: string, given: Files): void {
  const files = new Map(given);
  files.set('assignment.yaml', Buffer.from(renamed(files.get('assignment.yaml') ?? Buffer.alloc(0), name)));
  files.set(SCHEMA, Buffer.from(jsonSchema()));
  try {
    const taken = [...PARTS, SCHEMA].find((part) => lstatSync(join(folder, part), { throwIfNoEntry: false }));
    if (taken) throw new Error(`it already has ${taken}, and nothing is overwritten`);
    for (const [path, bytes] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes, { flag: 'wx', mode: modeOf(bytes) });
    }
  } catch (error) {
    throw new InputError(`cannot start an assignment in ${folder}: ${messageOf(error)}`);
  }
}

export function nameFor(folder: string): string {
  const name = nameLike(basename(resolve(folder)));
  if (name) return name;
  throw new InputError(
    `the assignment is named after ${folder}, which needs a letter from a to z or a digit`,
  );
}

/** Changes the one value, so that comments and layout stay. */
function renamed(yaml: Buffer, name: string): string {
  const text = yamlText(yaml).replace(/^# yaml-language-server:.*\n/, '');
  const old = parseDocument(text).get('name', true);
  const [start = 0, end = 0] = (isNode(old) && old.range) || [];
  const body = text.slice(0, start) + stringify(name).trim() + text.slice(end);
  return `# yaml-language-server: $schema=${SCHEMA}\n${body}`;
}

/** A handout that still said `mm check OLD` would send students to the wrong tests. */
function mentioning(name: string, from: Assignment): Files {
  const command = new RegExp(`(?<=mm check )${from.name.replace(/[.+]/g, '\\$&')}(?![\\w-])`, 'g');
  return new Map(
    [...from.files].map(([path, bytes]) => [
      path,
      /^(HANDOUT\.md$|starter\/)/.test(path)
        ? Buffer.from(bytes.toString('latin1').replace(command, name), 'latin1')
        : bytes,
    ]),
  );
}
