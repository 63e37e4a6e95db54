import type { Node, Tree } from 'web-tree-sitter';

/** A variable or a struct's member. `type` is its declaration without the name, such as `struct node *`. */
export interface Declared {
  readonly name: string;
  readonly type: string;
}

/** Variables, and the offset in the source from which they can be used. */
interface Declaration {
  readonly from: number;
  readonly variables: readonly Declared[];
}

const childrenOf = (node?: Node | null): Node[] => node?.namedChildren.flatMap((child) => child ?? []) ?? [];

/** The variables that code at this node can use, the innermost first. */
export function variablesInScope(node: Node): Declared[] {
  const found: Declared[] = [];
  for (let scope = node.parent; scope; scope = scope.parent) {
    for (const { from, variables } of declarationsIn(scope))
      if (from <= node.startIndex) found.push(...variables);
  }
  return found.filter(({ name }, index) => found.findIndex((other) => other.name === name) === index);
}

/** Each identifier asks about every scope around it, and each step through the tree is a slow call into WebAssembly. */
const known = new WeakMap<Tree, Map<number, Declaration[]>>();

function declarationsIn(scope: Node): Declaration[] {
  const byScope = known.get(scope.tree) ?? new Map<number, Declaration[]>();
  known.set(scope.tree, byScope);
  const declarations = byScope.get(scope.id) ?? readDeclarations(scope);
  byScope.set(scope.id, declarations);
  return declarations;
}

function readDeclarations(scope: Node): Declaration[] {
  const parameters =
    scope.type === 'function_definition'
      ? scope.childForFieldName('declarator')?.descendantsOfType('parameter_declaration')
      : [];
  return [
    ...childrenOf(scope)
      .filter(({ type }) => type === 'declaration')
      .map((child) => ({ from: child.endIndex, variables: declaredBy(child) })),
    { from: 0, variables: (parameters ?? []).flatMap(declaredBy) },
  ];
}

/** The members of each struct in these files. */
export const structsIn = (roots: readonly Node[]): Declared[][] =>
  roots
    .flatMap((root) => root.descendantsOfType('field_declaration_list'))
    .map((body) => childrenOf(body).flatMap(declaredBy));

function declaredBy(declaration: Node | null): Declared[] {
  const base = declaration?.childForFieldName('type')?.text.replace(/\s*\{.*/s, '');
  return (declaration?.childrenForFieldName('declarator') ?? []).flatMap((each) => {
    const declarator = each?.type === 'init_declarator' ? each.childForFieldName('declarator') : each;
    const [, stars = '', name, brackets = ''] =
      /^([\s*]*)(\w+)\s*(\[.*)?$/s.exec(declarator?.text ?? '') ?? [];
    return name ? { name, type: `${base}${stars.replace(/\s/g, '')}${brackets && '[]'}` } : [];
  });
}
