import type { Node } from 'web-tree-sitter';
import { parserFor } from '../../model/parsers.ts';

/** One small change to a C file. */
export interface Mutation {
  readonly line: number;
  /** The text that is replaced, and what replaces it, each on one line. */
  readonly from: string;
  readonly to: string;
  /** The line before the change. */
  readonly source: string;
  apply(): string;
}

const OPERATORS: Readonly<Record<string, string>> = Object.fromEntries(
  ['< <=', '> >=', '== !=', '&& ||', '+ -', '* /', '+= -=', '++ --', '<< >>', '& |'].flatMap((pair) => [
    pair.split(' '),
    pair.split(' ').reverse(),
  ]),
);
const NAMES = new Map([
  ['memmove', 'memcpy'],
  ['true', 'false'],
  ['false', 'true'],
]);

/** Every mutation of a file, in the order of its text. None moves a line. */
export async function mutationsOf(text: string): Promise<Mutation[]> {
  const tree = (await parserFor('c')).parse(text);
  const lines = text.split('\n');
  const oneLine = (code: string) => code.replace(/\s+/g, ' ').trim();
  const mutations: Mutation[] = [];
  const visit = (node: Node) => {
    if (
      /^(preproc_include|attribute_specifier)$/.test(node.type) ||
      /^_?[Ss]tatic_assert\b|^assert\b/.test(node.text)
    )
      return;
    for (const [target, to, shown = target] of changesOf(node)) {
      const [{ startIndex, endIndex, startPosition }, whole] = [target, shown.text];
      const offset = startIndex - shown.startIndex;
      const breaks = '\n'.repeat(Math.max(0, target.text.split('\n').length - to.split('\n').length));
      mutations.push({
        line: startPosition.row + 1,
        from: oneLine(whole),
        to: oneLine(whole.slice(0, offset) + to + whole.slice(offset + endIndex - startIndex)),
        source: oneLine(lines[startPosition.row] ?? ''),
        apply: () => text.slice(0, startIndex) + to + breaks + text.slice(endIndex),
      });
    }
    for (const child of node.namedChildren) if (child) visit(child);
  };
  if (tree) visit(tree.rootNode);
  tree?.delete();
  return mutations;
}

/** A part to replace, its replacement, and the larger part to show it in. */
export type Change = [target: Node, to: string, shown?: Node];

export function* changesOf(node: Node): Generator<Change> {
  const field = (name: string) => node.childForFieldName(name);
  const [operator, left, right] = [field('operator'), field('left'), field('right')];
  const swapped = node.type !== 'pointer_expression' && operator && OPERATORS[operator.text];
  if (swapped) yield [operator, swapped, node];
  if (operator?.text === '!') yield [operator, '', node];
  if (operator && /^[+-]=$/.test(operator.text)) yield [operator, '=', node];
  // One side of a condition or of a sum is dropped.
  if (operator && left && right && /^(&&|\|\||\+|-)$/.test(operator.text)) {
    yield [node, left.text];
    if (operator.text.length === 2) yield [node, right.text];
  }
  const condition = /^(if_statement|conditional_expression)$/.test(node.type) && field('condition');
  if (condition) for (const always of ['(1)', '(0)']) yield [condition, always];
  if (
    /^(expression|break|continue)_statement$/.test(node.type)
      ? node.text !== ';'
      : /^return\s*;$/.test(node.text)
  )
    yield [node, ';'];
  const around =
    node.parent && !/^(compound_statement|preproc_\w+)$/.test(node.parent.type) ? node.parent : node;
  const name = node.childCount === 0 && NAMES.get(node.text);
  if (name) yield [node, name, around];
  const number = numberIn(node);
  if (number === undefined) return;
  for (const next of [number + 1, number - 1]) {
    const isLetter =
      node.type === 'char_literal' && next > 31 && next < 127 && !`'\\`.includes(String.fromCharCode(next));
    yield [node, isLetter ? `'${String.fromCharCode(next)}'` : next < 0 ? `(${next})` : `${next}`, around];
  }
}

/** The value of a plain decimal or character constant, in code or in a #define. */
function numberIn({ type, text }: Node): number | undefined {
  if (type === 'char_literal') return text.length === 3 ? text.charCodeAt(1) : undefined;
  return /^(number_literal|preproc_arg)$/.test(type) && /^(0|-?[1-9]\d{0,8})\s*$/.test(text)
    ? Number(text)
    : undefined;
}
