import type { Node, Tree } from 'web-tree-sitter';
import { parserFor } from '../../model/parsers.ts';
import { isField, OPERATORS } from './operators.ts';
import { type Declared, structsIn } from './scope.ts';

/** A piece of code that can be exchanged for another while the program runs. No two overlap. */
export interface Site {
  readonly path: string;
  readonly function?: string;
  /**
   * A `value` initialises a variable, and an `effect` is the first or last part of a `for`. A variable that is declared
   * `unset` is an empty piece, just after its name.
   */
  readonly kind: 'statement' | 'condition' | 'value' | 'effect' | 'unset';
  readonly start: number;
  readonly end: number;
  /** From 1. */
  readonly lastLine: number;
  readonly original: string;
  readonly edits: readonly SiteEdit[];
}

export interface SiteEdit {
  /** What replaces the whole site. */
  readonly text: string;
  /** The line on which it starts to differ, from 1. */
  readonly line: number;
  /** The position of its operator in `OPERATORS`. */
  readonly rank: number;
}

/** The sites in the functions of the `.c` files among these. The headers tell which members a struct has. */
export async function sitesIn(sources: ReadonlyMap<string, string>): Promise<Site[]> {
  const parser = await parserFor('c');
  const trees = new Map([...sources].map(([path, text]) => [path, parser.parse(text) as Tree]));
  const structs = structsIn([...trees.values()].map(({ rootNode }) => rootNode));
  const sites = [...trees]
    .filter(([path]) => path.endsWith('.c'))
    .flatMap(([path, { rootNode }]) =>
      rootNode.descendantsOfType('function_definition').flatMap((definition) => {
        const name = /(\w+)\s*\(/.exec(definition?.childForFieldName('declarator')?.text ?? '')?.[1];
        return sitesUnder(definition?.childForFieldName('body'), path, structs).map((site) => ({
          ...site,
          function: name,
        }));
      }),
    );
  for (const tree of trees.values()) tree.delete();
  return sites;
}

function sitesUnder(node: Node | null | undefined, path: string, structs: readonly Declared[][]): Site[] {
  // A static variable's initialiser must be a constant.
  if (!node || node.type === 'ERROR' || (node.type === 'declaration' && /^(static|extern)\b/.test(node.text)))
    return [];
  const kind = kindOf(node);
  if (!kind) return node.namedChildren.flatMap((child) => sitesUnder(child, path, structs));
  // Code that did not parse, or that holds a directive or a block, cannot safely be copied.
  if (node.hasError || /[#{]/.test(node.text.replace(/"(\\.|[^"])*"|'.'/g, ''))) return [];
  const { startIndex, endIndex: end, endPosition, text: original } = node;
  const site = { path, kind, end, lastLine: endPosition.row + 1, original };
  if (kind === 'unset')
    return [{ ...site, start: end, edits: [{ text: ' = 0', line: site.lastLine, rank: 0 }] }];
  return [{ ...site, start: startIndex, edits: editsOf(node, structs) }];
}

function kindOf(node: Node): Site['kind'] | undefined {
  const parent = node.parent?.type ?? '';
  if (/^(expression|return|break|continue)_statement$/.test(node.type)) return 'statement';
  if (/^(if|while|do|for)_statement$/.test(parent) && isField(node, 'condition')) return 'condition';
  if (parent === 'for_statement' && node.type.endsWith('_expression')) return 'effect';
  if (parent === 'init_declarator' && isField(node, 'value'))
    return node.parent?.childForFieldName('declarator')?.text.includes('[') ? undefined : 'value';
  const isScalar =
    /^\*/.test(node.text) ||
    /^(primitive_type|sized_type_specifier)$/.test(node.parent?.childForFieldName('type')?.type ?? '');
  return parent === 'declaration' && isField(node, 'declarator') && /^\**\s*\w+$/.test(node.text) && isScalar
    ? 'unset'
    : undefined;
}

function editsOf(site: Node, structs: readonly Declared[][]): SiteEdit[] {
  const within = (node: Node): Node[] => [
    node,
    ...node.namedChildren.flatMap((child) => (child ? within(child) : [])),
  ];
  // Some changes to a condition are made by the statement that it belongs to.
  const nodes = [...(site.parent?.type === 'if_statement' ? [site.parent] : []), ...within(site)];
  const edits = new Map<string, SiteEdit>();
  for (const [rank, operator] of Object.values(OPERATORS).entries())
    for (const [{ startIndex, endIndex, startPosition }, replacement] of nodes.flatMap((node) => [
      ...operator(node, structs),
    ])) {
      if (startIndex < site.startIndex || endIndex > site.endIndex) continue;
      const text =
        site.text.slice(0, startIndex - site.startIndex) +
        replacement +
        site.text.slice(endIndex - site.startIndex);
      if (text !== site.text && !edits.has(text))
        edits.set(text, { text, line: startPosition.row + 1, rank });
    }
  return [...edits.values()];
}
