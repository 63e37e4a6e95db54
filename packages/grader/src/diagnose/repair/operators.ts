import type { Node } from 'web-tree-sitter';
import { type Change, changesOf } from './mutate.ts';
import { type Declared, variablesInScope } from './scope.ts';

type Operator = (node: Node, structs: readonly Declared[][]) => Iterable<Change>;

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
const NUMERIC =
  /^(unsigned |signed |long |short )*(unsigned|int|long|short|char|float|double|s?size_t|u?int\d+_t)$/;

/**
 * The small edits that a repair may make. When several work equally well, the one from the earlier operator is offered,
 * so those that are likeliest to be the student's actual slip come first.
 */
export const OPERATORS: Record<string, Operator> = {
  *otherOperator(node) {
    const operator = node.childForFieldName('operator');
    if (!operator || !/^(binary|assignment)_expression$/.test(node.type)) return;
    const sets = [COMPARISONS, ['+', '-'], ['*', '/', '%'], ['=', '+=', '-='], ['&&', '||']];
    const others = sets.find((set) => set.includes(operator.text)) ?? [];
    const isTested = operator.text === '=' && node.parent?.type === 'parenthesized_expression';
    for (const other of [...others, ...(isTested ? ['=='] : [])])
      if (other !== operator.text) yield [operator, other];
  },
  *realDivision(node) {
    const left = node.childForFieldName('left');
    if (left && node.childForFieldName('operator')?.text === '/') yield [left, `(double)${left.text}`];
  },
  *otherVariable(node) {
    if (
      node.type !== 'identifier' ||
      (/declarator$/.test(node.parent?.type ?? '') && !isField(node, 'value'))
    )
      return;
    yield* othersLike(node, variablesInScope(node));
  },
  *otherMember(node, structs) {
    if (node.type === 'field_identifier') for (const members of structs) yield* othersLike(node, members);
  },
  *swappedOperands(node) {
    const [left, operator, right] = ['left', 'operator', 'right'].map(
      (name) => node.childForFieldName(name)?.text,
    );
    if (/^(binary|assignment)_expression$/.test(node.type) && /^([-/%=]|<<|>>)$/.test(operator ?? ''))
      yield [node, `${right} ${operator} ${left}`];
  },
  *swappedArguments(node) {
    const parts = node.type === 'argument_list' ? node.namedChildren.map((child) => child?.text ?? '') : [];
    for (let at = 1; at < parts.length; at++) {
      const pair = parts.slice(at - 1, at + 1);
      // A format string in the wrong place may happen to print nothing, which is no repair.
      if (!pair.some((part) => part.startsWith('"')))
        yield [node, `(${parts.toSpliced(at - 1, 2, ...pair.reverse()).join(', ')})`];
    }
  },
  /** Constants off by one, and dropped statements, conditions and terms. */
  mutation: changesOf,
  *offByOne(node) {
    const isWritten =
      (node.parent?.type === 'assignment_expression' && isField(node, 'left')) ||
      /^(update|pointer|field)_expression$/.test(node.parent?.type ?? '') ||
      isField(node, 'declarator');
    const isNumber =
      node.type === 'field_expression' ||
      (node.type === 'identifier' &&
        NUMERIC.test(variablesInScope(node).find(({ name }) => name === node.text)?.type ?? ''));
    if (isNumber && !isWritten) for (const sign of '+-') yield [node, `(${node.text} ${sign} 1)`];
  },
  *negation(node) {
    if (isField(node, 'condition') && node.type === 'parenthesized_expression')
      yield [node, `(!${node.text})`];
  },
  *earlyExit(node) {
    if (node.type === 'continue_statement') yield [node, 'break;'];
    if (node.type !== 'expression_statement' || node.parent?.lastNamedChild?.id !== node.id) return;
    const above = ancestorsOf(node);
    const isInLoop = above.some(({ type }) => /^(for|while|do)_statement$/.test(type));
    const isVoid = /^(static\s+)?void\s+\w/.test(
      above.find(({ type }) => type === 'function_definition')?.text ?? '',
    );
    for (const exit of [...(isInLoop ? ['break', 'continue'] : []), ...(isVoid ? ['return'] : [])])
      yield [node, `{ ${node.text} ${exit}; }`];
  },
};

function* othersLike(node: Node, declared: readonly Declared[]): Generator<Change> {
  const type = declared.find(({ name }) => name === node.text)?.type;
  for (const other of declared) if (other.type === type && other.name !== node.text) yield [node, other.name];
}

export const isField = (node: Node, name: string): boolean =>
  node.parent?.childrenForFieldName(name).some((child) => child?.id === node.id) === true;

const ancestorsOf = ({ parent }: Node): Node[] => (parent ? [parent, ...ancestorsOf(parent)] : []);
