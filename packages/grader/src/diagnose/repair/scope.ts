import type { Node } from 'web-tree-sitter';

/** A variable or a struct's member. `type` is its declaration without the name, such as `struct node *`. */
export interface Declared {
  readonly name: string;
  readonly type: string;
}

const childrenOf = (node?: Node | null): Node[] => node?.namedChildren.flatMap((child) => child ?? []) ?? [];

/** The variables that code at this node can use, the innermost first. */
export function variablesInScope(node: Node): Declared[] {
  const found: Declared[] = [];
  for (let scope = node.parent; scope; scope = scope.parent) {
    const parameters =
      scope.type === 'function_definition'
        ? scope.childForFieldName('declarator')?.descendantsOfType('parameter_declaration')
        : [];
    const earlier = childrenOf(scope).filter(
      (child) => child.type === 'declaration' && child.endIndex <= node.startIndex,
    );
    found.push(...[...earlier, ...(parameters ?? [])].flatMap(declaredBy));
  }
  return found.filter(({ name }, index) => found.findIndex((other) => other.name === name) === index);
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
