import type { TreeCursor } from 'web-tree-sitter';
import { type Grammar, parserFor } from '../model/parsers.ts';
import type { Sources } from '../model/sources.ts';

/** One function, or all of a file that lies outside its functions. Their order in a file then counts for nothing. */
export interface Unit {
  readonly file: string;
  /** Keywords and operators. A name or a literal is only its kind. */
  readonly tokens: string[];
  /** The line of each token, from 1. */
  readonly lines: number[];
}

const GRAMMARS: readonly [RegExp, Grammar][] = [
  [/\.(c|h|inc)$/i, 'c'],
  [/\.(cc|cpp|cxx|c\+\+|hh|hpp|hxx)$/i, 'cpp'],
  [/\.java$/i, 'java'],
  [/\.py$/i, 'python'],
  [/\.[cm]?js$/i, 'javascript'],
];

const FUNCTION =
  /^(function_(definition|declaration|expression)|arrow_function|method_(declaration|definition)|constructor_declaration)$/;
const LEFT_OUT =
  /comment$|^(preproc_include|import_\w+|package_declaration|using_declaration|line_continuation|[{};,])$/;
const NUMBER = /^(number(_literal)?|integer|float|\w+_(integer|floating_point)_literal)$/;
const STRING = /^(\w*string(_literal)?|char(acter)?_literal|preproc_arg)$/;

/** The units of the files that are in a language which mm grades. */
export async function unitsOf(sources: Sources): Promise<Unit[]> {
  const hasCPlusPlus = Object.keys(sources).some((file) => grammarOf(file) === 'cpp');
  const units: Unit[] = [];
  for (const [file, text] of Object.entries(sources)) {
    const grammar = hasCPlusPlus && /\.h$/i.test(file) ? 'cpp' : grammarOf(file);
    const tree = grammar && (await parserFor(grammar)).parse(text);
    if (!tree) continue;
    const cursor = tree.walk();
    for (const unit of unitsUnder(cursor, file)) units.push(unit);
    cursor.delete();
    tree.delete();
  }
  return units;
}

export const grammarOf = (file: string): Grammar | undefined =>
  GRAMMARS.find(([names]) => names.test(file))?.[1];

/** Without recursion, since code may be nested to any depth. */
function unitsUnder(cursor: TreeCursor, file: string): Unit[] {
  const newUnit = (): Unit => ({ file, tokens: [], lines: [] });
  const units = [newUnit()];
  // The nodes that the cursor is within, and the unit that the children of each go to.
  const open = units.map((unit) => ({ type: '', unit }));
  for (;;) {
    const type = cursor.nodeType;
    const { type: within, unit: around } = open.at(-1) as (typeof open)[number];
    const isOptional = within === 'parenthesized_expression' && (type === '(' || type === ')');
    const isLeftOut =
      isOptional || LEFT_OUT.test(type) || (type === 'expression_statement' && isDocstring(cursor));
    if (!isLeftOut && !STRING.test(type) && cursor.gotoFirstChild()) {
      const unit = FUNCTION.test(type) ? newUnit() : around;
      if (unit !== around) units.push(unit);
      open.push({ type, unit });
      continue;
    }
    if (!isLeftOut) {
      around.tokens.push(tokenOf(type));
      around.lines.push(cursor.startPosition.row + 1);
    }
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return units;
      open.pop();
    }
  }
}

function isDocstring(statement: TreeCursor): boolean {
  if (!statement.gotoFirstChild()) return false;
  const isString = statement.nodeType === 'string';
  statement.gotoParent();
  return isString;
}

function tokenOf(type: string): string {
  if (STRING.test(type)) return 'string';
  if (NUMBER.test(type)) return 'number';
  return /identifier$|^primitive_type$/.test(type) ? 'name' : type;
}
