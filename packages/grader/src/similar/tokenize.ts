import type { TreeCursor } from 'web-tree-sitter';
import type { Grammar } from '../model/parsers.ts';
import type { Sources } from '../model/sources.ts';
import { boundedParser } from './bounded-parse.ts';
import { pause } from './pause.ts';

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

const NODES_BETWEEN_PAUSES = 200;

/** The units of the files that are in a language which mm grades, and the files that took too long to parse. */
export async function unitsOf(
  sources: Sources,
  headers: Grammar = Object.keys(sources).some((file) => grammarOf(file) === 'cpp') ? 'cpp' : 'c',
): Promise<{ units: Unit[]; unparsed: string[] }> {
  const parse = boundedParser();
  const [units, unparsed]: [Unit[], string[]] = [[], []];
  for (const [file, text] of Object.entries(sources)) {
    const grammar = /\.h$/i.test(file) ? headers : grammarOf(file);
    if (!grammar) continue;
    const tree = await parse(grammar, text);
    if (!tree) {
      unparsed.push(file);
      continue;
    }
    const cursor = tree.walk();
    for (const unit of await unitsUnder(cursor, file)) units.push(unit);
    cursor.delete();
    tree.delete();
  }
  return { units, unparsed };
}

export const grammarOf = (file: string): Grammar | undefined =>
  GRAMMARS.find(([names]) => names.test(file))?.[1];

/** Without recursion, since code may be nested to any depth. */
async function unitsUnder(cursor: TreeCursor, file: string): Promise<Unit[]> {
  const newUnit = (): Unit => ({ file, tokens: [], lines: [] });
  const units = [newUnit()];
  // The nodes that the cursor is within, and the unit that the children of each go to.
  const open = units.map((unit) => ({ type: '', unit }));
  for (let nodes = 1; ; nodes++) {
    if (nodes % NODES_BETWEEN_PAUSES === 0) await pause();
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
