import type { Node } from 'web-tree-sitter';
import { parserFor } from '../../model/parsers.ts';

/** An expression that can be evaluated without calling or changing anything. */
export interface Expression {
  readonly text: string;
  /** The names that it reads, apart from those of members. */
  readonly variables: readonly string[];
}

const MAX_EXPRESSIONS = 16;
const MAX_LENGTH = 60;

const NAMES = ['identifier', 'this'];
const SHOWN = [...NAMES, 'field_expression', 'subscript_expression', 'pointer_expression'];
/** What else may stand inside those, as in `a[n - 1]`. */
const PARTS = [
  'field_identifier',
  'number_literal',
  'char_literal',
  'character',
  'binary_expression',
  'parenthesized_expression',
  'subscript_argument_list',
];

/** The variables and simple expressions that a line of C or C++ uses, from 1. Each comes after its own parts. */
export async function expressionsOn(
  source: string,
  line: number,
  grammar: 'c' | 'cpp',
): Promise<Expression[]> {
  const tree = (await parserFor(grammar)).parse(source);
  if (!tree) return [];
  const row = line - 1;
  const found = tree.rootNode
    .descendantsOfType(SHOWN, { row, column: 0 }, { row: row + 1, column: 0 })
    .filter(({ startPosition, endPosition }) => startPosition.row === row && endPosition.row === row)
    .filter((node) => node.text.length <= MAX_LENGTH && !node.text.startsWith('&'))
    .filter((node) => isSimple(node) && isRead(node))
    .sort((a, b) => a.endIndex - b.endIndex || b.startIndex - a.startIndex)
    .map((node) => ({ text: node.text, variables: node.descendantsOfType(NAMES).map(({ text }) => text) }));
  tree.delete();
  return [...new Map(found.map((each) => [each.text, each])).values()].slice(0, MAX_EXPRESSIONS);
}

const isSimple = (node: Node): boolean =>
  (SHOWN.includes(node.type) || PARTS.includes(node.type)) && node.namedChildren.every(isSimple);

/** What the line declares, or is about to assign, holds no value of interest yet. `sizeof` reads nothing. */
function isRead(node: Node): boolean {
  const { parent } = node;
  const isField = (name: string) => parent?.childrenForFieldName(name).some((child) => child.equals(node));
  if (isField('declarator')) return false;
  if (isField('left') && parent?.childForFieldName('operator')?.text === '=') return false;
  for (let above = parent; above; above = above.parent) if (above.type === 'sizeof_expression') return false;
  return true;
}
