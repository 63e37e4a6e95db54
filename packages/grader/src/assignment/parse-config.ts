import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type * as z from 'zod';
import { InputError, messageOf } from '../errors.ts';
import { decodeText } from '../text/decode-text.ts';
import { crossCheck, type Problem } from './cross-check.ts';
import { type Config, configSchema } from './schema.ts';

const MAX_BYTES = 1 << 20;

/** `fail` makes an error that names the file, the line and the key. */
export function parseConfig(
  bytes: Buffer,
  file: string,
): { config: Config; fail(...problems: Problem[]): InputError } {
  if (bytes.length > MAX_BYTES) throw new InputError(`${file} is larger than 1 MiB`);
  const lineCounter = new LineCounter();
  const source = decodeText(bytes).replace(/\r\n?/g, '\n');
  const document = parseDocument(source, { lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number) => `${file} line ${lineCounter.linePos(offset).line}`;
  const fail = (...problems: Problem[]) =>
    new InputError(
      problems
        .slice(0, 10)
        .map(({ path, message }) => `${at(offsetOf(document, path))}: ${keyOf(path)}: ${message}`)
        .join('\n'),
    );

  const [syntax] = document.errors;
  if (syntax) throw new InputError(`${at(syntax.pos[0])}: ${syntax.message}`);
  const typographic = /(?::|-|\[|,) *[‘“]|^ *\u00a0/m.exec(
    source.replace(/(#|title:|description:).*/g, (s) => '#'.repeat(s.length)),
  );
  if (typographic)
    throw new InputError(`${at(typographic.index)}: expected plain quotes and spaces, got typographic ones`);
  const parsed = configSchema.safeParse(contentOf(document, file), { reportInput: true });
  if (!parsed.success) throw fail(...parsed.error.issues.flatMap(problemsOf));
  const problems = [...crossCheck(parsed.data)];
  if (problems.length > 0) throw fail(...problems);
  return { config: parsed.data, fail };
}

function contentOf(document: Document, file: string): unknown {
  // An argument or a name typed as 007 or 1.10 stays as it was typed.
  const asTyped = (node: unknown) => {
    if (isScalar(node) && typeof node.value !== 'string' && node.source) node.value = node.source;
  };
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !['name', 'args', 'seed', 'tests'].includes(String(key.value))) return;
      (isSeq(value) ? value.items : [value]).forEach(asTyped);
    },
  });
  try {
    return document.toJS();
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}. Text that starts with * needs quotes`);
  }
}

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const { path, input } = issue;
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ path: [...path, key], message: 'is not a known key' }));
  }
  if (input === undefined) return [{ path, message: 'is missing' }];
  const expected = issue.message.replace(/^(Invalid \w+|Too \w+): /, '').replace(/, received .*/, '');
  return [{ path, message: `${expected}, got ${JSON.stringify(input).slice(0, 60)}` }];
}

const keyOf = (path: readonly PropertyKey[]) =>
  path
    .map((part, index) => (typeof part === 'number' ? `[${part}]` : `${index ? '.' : ''}${String(part)}`))
    .join('') || 'the file';

/** Where the key stands, or the nearest key above it that exists. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
    : document.getIn(path, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}
