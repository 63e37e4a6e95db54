import { type Document, isMap, isNode, isPair, isScalar, isSeq, parseDocument, visit } from 'yaml';
import { InputError, messageOf } from '../model/errors.ts';
import { checkSize, MAX_MIB } from '../model/read-file.ts';
import { decodeText, isInOtherCodePage } from '../model/text/decode-text.ts';
import { type Fault, tooDeep, tooRepetitive } from './yaml-limits.ts';

const PROSE = ['title', 'description'];
/** Under these keys, 007, 1.10 and true stay as they were typed. */
const TEXT = [...PROSE, 'name', 'args', 'checkerArgs', 'seed', 'tests', 'also', 'files', 'writes', 'output'];

export interface Yaml {
  readonly content: unknown;
  /** The file and line where a key stands, or else the nearest key above it. */
  placeOf(path: readonly PropertyKey[]): string;
}

export function parseYaml(bytes: Buffer, file: string): Yaml {
  checkSize(file, bytes.length, MAX_MIB.yaml);
  if (isInOtherCodePage(bytes))
    throw new InputError(`${file} is in a code page that mm cannot tell: save it as UTF-8`);
  const source = yamlText(bytes);
  const at = (offset: number) => `${file} line ${source.slice(0, offset).split('\n').length}`;
  const refuse = (fault?: Fault) => {
    if (fault) throw new InputError(`${at(fault.offset)}: ${fault.message}`);
  };
  refuse(tooDeep(source));
  const document = parseDocument(source, { prettyErrors: false, merge: true, logLevel: 'error' });
  refuse(typosIn(source, document)[0] ?? tooRepetitive(document));
  keepTextAsTyped(document);
  try {
    return { content: document.toJS({ maxAliasCount: -1 }), placeOf: (path) => at(offsetOf(document, path)) };
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}`);
  }
}

/** Text pasted from a web page has no-break spaces where the layout needs plain ones. */
export const yamlText = (bytes: Buffer): string =>
  decodeText(bytes)
    .replace(/\r+\n|\r/g, '\n')
    .replace(/^[ \u00a0-]*(?:\w+:[ \u00a0]*)?/gm, (start) => start.replaceAll('\u00a0', ' '));

/** The likely causes come before the parser's own errors, which they often set off. */
function typosIn(source: string, document: Document): Fault[] {
  const typos: Fault[] = [];
  const fence = source.search(/^```/m);
  if (fence >= 0) typos.push({ offset: fence, message: 'expected YAML, got a ``` line from Markdown' });
  const anchors = new Set<string | undefined>();
  visit(document, {
    Alias(_, { source: name, range }) {
      if (!anchors.has(name))
        typos.push({ offset: range?.[0] ?? 0, message: 'text that starts with * needs quotes' });
    },
    Value(_, node, above) {
      anchors.add(node.anchor);
      const parent = above.at(-1);
      if (!isScalar(node) || node.type !== 'PLAIN') return;
      if (isPair(parent) && PROSE.includes(String(parent.key))) return;
      const offset = node.range?.[0] ?? 0;
      if (/[‘“„]/.test(source.charAt(offset)))
        typos.push({ offset, message: 'expected plain quotes, got curly ones' });
      if (node.source?.includes('\u00a0'))
        typos.push({ offset, message: 'expected a plain space, got a no-break one' });
    },
  });
  const errors = document.errors.map(({ pos, code, message }) => ({
    offset: pos[0],
    message: code === 'MULTIPLE_DOCS' ? 'expected one document, got a second after ---' : message,
  }));
  return [...typos, ...errors];
}

function keepTextAsTyped(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !TEXT.includes(String(key.value))) return;
      for (const node of isSeq(value) ? value.items : [value]) {
        if (isScalar(node) && typeof node.value !== 'string' && node.source) node.value = node.source;
      }
    },
  });
}

function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
    : document.getIn(path, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}
